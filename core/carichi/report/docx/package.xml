{# A macro for each part of the package. #}
{% from "elements.xml" import field, raster, run, styled %}
{% set schemas = "http://schemas.openxmlformats.org" %}
{% set related = schemas ~ "/officeDocument/2006/relationships" %}
{% set namespaces %}xmlns:w="{{ schemas }}/wordprocessingml/2006/main" xmlns:r="{{ related }}" xmlns:m="{{ schemas }}/officeDocument/2006/math" xmlns:a="{{ schemas }}/drawingml/2006/main" xmlns:pic="{{ schemas }}/drawingml/2006/picture" xmlns:wp="{{ schemas }}/drawingml/2006/wordprocessingDrawing" xmlns:wpg="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup" xmlns:wps="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"{% endset %}
{% set word_parts = [("styles", "styles"), ("settings", "settings"), ("numbering", "numbering"), ("fontTable", "fontTable"), ("header1", "header"), ("footer1", "footer"), ("footer2", "footer")] %}

{% macro content_types() %}
<Types xmlns="{{ schemas }}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Default Extension="png" ContentType="image/png"/>
<Default Extension="jpeg" ContentType="image/jpeg"/>
<Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>
<Override PartName="/word/theme/theme1.xml" ContentType="application/vnd.openxmlformats-officedocument.theme+xml"/>
{% for part, type in [("document", "document.main")] + word_parts %}
<Override PartName="/word/{{ part }}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.{{ type }}+xml"/>
{% endfor %}
</Types>
{% endmacro %}

{% macro relationships() %}
<Relationships xmlns="{{ schemas }}/package/2006/relationships">
<Relationship Id="document" Type="{{ related }}/officeDocument" Target="word/document.xml"/>
<Relationship Id="properties" Type="{{ schemas }}/package/2006/relationships/metadata/core-properties" Target="docProps/core.xml"/>
</Relationships>
{% endmacro %}

{% macro document_relationships() %}
<Relationships xmlns="{{ schemas }}/package/2006/relationships">
{% for part, type in word_parts %}
<Relationship Id="{{ part }}" Type="{{ related }}/{{ type }}" Target="{{ part }}.xml"/>
{% endfor %}
<Relationship Id="theme" Type="{{ related }}/theme" Target="theme/theme1.xml"/>
{% for digest in photos %}
<Relationship Id="photo{{ digest }}" Type="{{ related }}/image" Target="media/{{ digest }}.jpeg"/>
{% endfor %}
{% if logo %}<Relationship Id="logo" Type="{{ related }}/image" Target="media/logo.{{ logo.kind }}"/>{% endif %}
</Relationships>
{% endmacro %}

{% macro properties() %}
<cp:coreProperties xmlns:cp="{{ schemas }}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:title>{{ title }}</dc:title>
<dc:subject>{{ name }}</dc:subject>
<dc:creator>{{ report.project.report.author }}</dc:creator>
<dc:description>{{ report.stamp }}</dc:description>
<dc:language>{{ locale }}</dc:language>
</cp:coreProperties>
{% endmacro %}

{# Only Word knows where its pages break, so it is asked to update the contents on opening. #}
{% macro settings() %}
<w:settings {{ namespaces }}>
<w:updateFields w:val="true"/>
<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>
<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:lMargin m:val="0"/><m:rMargin m:val="0"/><m:defJc m:val="left"/></m:mathPr>
</w:settings>
{% endmacro %}

{# A space follows a heading's number. A tab would have no width after a long one. #}
{% macro numbering() %}
<w:numbering {{ namespaces }}>
<w:abstractNum w:abstractNumId="1"><w:multiLevelType w:val="multilevel"/>
{% for text in ["%1", "%1.%2", "%1.%2.%3"] %}
<w:lvl w:ilvl="{{ loop.index0 }}"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:pStyle w:val="Heading{{ loop.index }}"/><w:suff w:val="space"/><w:lvlText w:val="{{ text }}&#x2002;"/><w:lvlJc w:val="left"/></w:lvl>
{% endfor %}
</w:abstractNum>
<w:abstractNum w:abstractNumId="2"><w:multiLevelType w:val="singleLevel"/>
<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:pStyle w:val="ListBullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/><w:pPr><w:ind w:left="240" w:hanging="180"/></w:pPr></w:lvl>
</w:abstractNum>
<w:num w:numId="1"><w:abstractNumId w:val="1"/></w:num>
<w:num w:numId="2"><w:abstractNumId w:val="2"/></w:num>
</w:numbering>
{% endmacro %}

{% macro styles() %}
<w:styles {{ namespaces }}>
{% include "styles.xml" %}
</w:styles>
{% endmacro %}

{# The second names have the same metrics, and come with LibreOffice. #}
{% macro fonts() %}
<w:fonts {{ namespaces }}>
<w:font w:name="Calibri"><w:altName w:val="Carlito"/><w:family w:val="swiss"/></w:font>
<w:font w:name="Cambria"><w:altName w:val="Caladea"/><w:family w:val="roman"/></w:font>
<w:font w:name="Cambria Math"><w:family w:val="roman"/></w:font>
</w:fonts>
{% endmacro %}

{# It puts the report's colours in Word's palette, for whoever adds to the document. #}
{% macro theme() %}
{% set colours = {"dk1": "1B2733", "lt1": "FFFFFF", "dk2": "55657A", "lt2": "EEF4FB", "accent1": "0B5CAD", "accent2": "B4530A", "accent3": "1D7A52", "accent4": "6B4BA3", "accent5": "55657A", "accent6": "A9C8EC", "hlink": "0B5CAD", "folHlink": "6B4BA3"} %}
{% set fill %}<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>{% endset %}
{% set font %}<a:latin typeface="Calibri"/><a:ea typeface=""/><a:cs typeface=""/>{% endset %}
<a:theme xmlns:a="{{ schemas }}/drawingml/2006/main" name="Carichi"><a:themeElements>
<a:clrScheme name="Carichi">{% for role, colour in colours.items() %}<a:{{ role }}><a:srgbClr val="{{ colour }}"/></a:{{ role }}>{% endfor %}</a:clrScheme>
<a:fontScheme name="Carichi"><a:majorFont>{{ font }}</a:majorFont><a:minorFont>{{ font }}</a:minorFont></a:fontScheme>
<a:fmtScheme name="Carichi">
<a:fillStyleLst>{{ fill * 3 }}</a:fillStyleLst>
<a:lnStyleLst>{% for width in [6350, 12700, 19050] %}<a:ln w="{{ width }}">{{ fill }}</a:ln>{% endfor %}</a:lnStyleLst>
<a:effectStyleLst>{% for _level in range(3) %}<a:effectStyle><a:effectLst/></a:effectStyle>{% endfor %}</a:effectStyleLst>
<a:bgFillStyleLst>{{ fill * 3 }}</a:bgFillStyleLst>
</a:fmtScheme>
</a:themeElements></a:theme>
{% endmacro %}

{% macro header() %}
<w:hdr {{ namespaces }}><w:p><w:pPr><w:pStyle w:val="Header"/></w:pPr>{{ run(head_left) }}<w:r><w:tab/></w:r>{{ run(head_right) }}</w:p></w:hdr>
{% endmacro %}

{% macro footer() %}
<w:ftr {{ namespaces }}><w:p><w:pPr><w:pStyle w:val="Footer"/></w:pPr>{{ run(report.stamp) }}<w:r><w:tab/></w:r>{{ run(page_of[0]) }}{{ field("PAGE", "") }}{{ run(page_of[1]) }}{{ field("NUMPAGES", "") }}</w:p></w:ftr>
{% endmacro %}

{% macro cover() %}
{% if logo %}
<w:p><w:pPr><w:pStyle w:val="Letterhead"/><w:spacing w:after="160"/></w:pPr>{{ raster("logo", logo_size, ids, letterhead.name) }}</w:p>
{% endif %}
{% for style, text in [("Firm", letterhead.name), ("Letterhead", letterhead.address), ("Letterhead", letterhead.contacts)] if text %}{{ styled(style, text) }}{% endfor %}
{{ styled("Kind", kind) }}{{ styled("Title", title) }}{{ styled("Subtitle", name) }}
<w:tbl><w:tblPr><w:tblStyle w:val="TitleBlock"/><w:tblW w:w="{{ text_width }}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid><w:gridCol w:w="1600"/><w:gridCol w:w="{{ text_width - 1600 }}"/></w:tblGrid>
{% for label, text in report.title_block() %}
<w:tr><w:tc><w:tcPr><w:tcW w:w="1600" w:type="dxa"/></w:tcPr>{{ styled("Letterhead", label) }}</w:tc><w:tc><w:tcPr><w:tcW w:w="{{ text_width - 1600 }}" w:type="dxa"/></w:tcPr>{{ styled("Normal", text) }}</w:tc></w:tr>
{% endfor %}
</w:tbl>
{% endmacro %}

{% macro table_of_contents() %}
{{ styled("TOCHeading", contents) }}
{% for entry in entries %}
{% set heading = entry.heading %}
<w:p><w:pPr><w:pStyle w:val="TOC{{ heading.level }}"/></w:pPr>
{% if loop.first %}<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText xml:space="preserve"> TOC \o "1-{{ entries | map(attribute="heading.level") | max }}" \h \z </w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>{% endif %}
<w:hyperlink w:anchor="{{ heading.anchor }}">{{ run(heading.number) }}<w:r><w:tab/></w:r>{{ run(heading.title) }}<w:r><w:tab/></w:r><w:fldSimple w:instr=" PAGEREF {{ heading.anchor }} \h "><w:r><!--page of {{ heading.anchor }}--></w:r></w:fldSimple></w:hyperlink>
{% if loop.last %}<w:r><w:fldChar w:fldCharType="end"/></w:r>{% endif %}
</w:p>
{% endfor %}
{% endmacro %}

{% macro document() %}
<w:document {{ namespaces }}><w:body>
{{ cover() }}{{ table_of_contents() }}{{ body }}
<w:sectPr><w:headerReference w:type="default" r:id="header1"/><w:footerReference w:type="default" r:id="footer1"/><w:footerReference w:type="first" r:id="footer2"/><w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1020" w:right="907" w:bottom="964" w:left="1021" w:header="567" w:footer="510" w:gutter="0"/><w:titlePg/></w:sectPr>
</w:body></w:document>
{% endmacro %}
