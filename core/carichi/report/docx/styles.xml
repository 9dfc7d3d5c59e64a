{# Sizes of text are in half points, spaces in twentieths of a point. Word minds the order of properties. #}
{% set accent, muted, rule, wash, amber = "0B5CAD", "55657A", "D9E0E8", "EEF4FB", "7A4B00" %}

{% macro letters(size=0, colour="", bold=false, italic=false, caps=false) -%}
<w:rPr>{% if bold %}<w:b/>{% endif %}{% if italic %}<w:i/>{% endif %}{% if caps %}<w:caps/>{% endif %}{% if colour %}<w:color w:val="{{ colour }}"/>{% endif %}{% if size %}<w:sz w:val="{{ size }}"/>{% endif %}</w:rPr>
{%- endmacro %}

{% macro paragraph(id, name, letters="", base="Normal", next="") %}
<w:style w:type="paragraph" w:styleId="{{ id }}"><w:name w:val="{{ name }}"/><w:basedOn w:val="{{ base }}"/>{% if next %}<w:next w:val="{{ next }}"/>{% endif %}<w:qFormat/><w:pPr>{{ caller() }}</w:pPr>{{ letters }}</w:style>
{% endmacro %}

{% macro character(id, name, letters) %}
<w:style w:type="character" w:styleId="{{ id }}"><w:name w:val="{{ name }}"/>{{ letters }}</w:style>
{% endmacro %}

{% macro border(side, size, colour, space=0) %}<w:{{ side }} w:val="single" w:sz="{{ size }}" w:space="{{ space }}" w:color="{{ colour }}"/>{% endmacro %}
{% macro shade(colour) %}<w:shd w:val="clear" w:color="auto" w:fill="{{ colour }}"/>{% endmacro %}
{% macro space(before, after) %}<w:spacing w:before="{{ before }}" w:after="{{ after }}"/>{% endmacro %}
{% macro margins(level, side) %}<w:tblCellMar><w:top w:w="{{ level }}" w:type="dxa"/><w:left w:w="{{ side }}" w:type="dxa"/><w:bottom w:w="{{ level }}" w:type="dxa"/><w:right w:w="{{ side }}" w:type="dxa"/></w:tblCellMar>{% endmacro %}
{% set ruled %}<w:tblBorders>{{ border("top", 4, rule) }}{{ border("bottom", 4, rule) }}{{ border("insideH", 4, rule) }}</w:tblBorders>{% endset %}
{% set to_the_right %}<w:tab w:val="right" w:pos="{{ text_width }}"/>{% endset %}

<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri" w:cs="Calibri"/><w:color w:val="1B2733"/><w:sz w:val="19"/><w:lang w:val="{{ locale }}"/></w:rPr></w:rPrDefault><w:pPrDefault/></w:docDefaults>
<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/><w:pPr><w:widowControl/></w:pPr></w:style>
<w:style w:type="table" w:default="1" w:styleId="TableNormal"><w:name w:val="Normal Table"/><w:tblPr>{{ margins(0, 108) }}</w:tblPr></w:style>

{% call paragraph("BodyText", "Body Text") %}{{ space(60, 60) }}{% endcall %}
{% call paragraph("Heading1", "heading 1", letters(25, accent, bold=true), next="BodyText") %}<w:keepNext/><w:keepLines/><w:numPr><w:numId w:val="1"/></w:numPr><w:pBdr>{{ border("bottom", 6, accent) }}</w:pBdr>{{ space(220, 80) }}<w:outlineLvl w:val="0"/>{% endcall %}
{% for level, size in [(2, 21), (3, 20)] %}
{% call paragraph("Heading" ~ level, "heading " ~ level, letters(size, bold=true), next="BodyText") %}<w:keepNext/><w:keepLines/><w:numPr><w:ilvl w:val="{{ level - 1 }}"/><w:numId w:val="1"/></w:numPr>{{ space(140, 60) }}<w:outlineLvl w:val="{{ level - 1 }}"/>{% endcall %}
{% endfor %}
{% call paragraph("MinorHeading", "Minor Heading", letters(19, muted, bold=true), next="BodyText") %}<w:keepNext/>{{ space(120, 40) }}{% endcall %}
{% call paragraph("ListBullet", "List Bullet") %}<w:numPr><w:numId w:val="2"/></w:numPr>{{ space(0, 20) }}<w:ind w:left="240" w:hanging="180"/>{% endcall %}
{% call paragraph("Remark", "Remark", letters(19, amber, italic=true)) %}{{ space(80, 80) }}{% endcall %}
{% call paragraph("Notice", "Notice") %}<w:keepLines/><w:pBdr>{{ border("left", 16, "B4530A", 6) }}</w:pBdr>{{ shade("FFF5DF") }}{{ space(80, 80) }}<w:ind w:left="160"/>{% endcall %}
{% call paragraph("Warning", "Warning") %}<w:keepLines/>{{ space(40, 40) }}<w:ind w:left="360" w:hanging="360"/>{% endcall %}
{% call paragraph("Signature", "Signature") %}<w:keepLines/><w:pBdr>{{ border("bottom", 4, muted, 1) }}</w:pBdr>{{ space(280, 0) }}<w:ind w:left="5670"/><w:jc w:val="center"/>{% endcall %}

{% call paragraph("Firm", "Firm", letters(24, bold=true)) %}{% endcall %}
{% call paragraph("Letterhead", "Letterhead", letters(colour=muted)) %}{% endcall %}
{% call paragraph("Kind", "Kind of Document", letters(20, accent, bold=true, caps=true)) %}{{ space(160, 0) }}{% endcall %}
{% call paragraph("Title", "Title", letters(44, bold=true)) %}{% endcall %}
{% call paragraph("Subtitle", "Subtitle", letters(28)) %}<w:pBdr>{{ border("bottom", 10, accent, 2) }}</w:pBdr>{{ space(0, 40) }}{% endcall %}
{% call paragraph("TOCHeading", "TOC Heading", letters(22, accent, bold=true)) %}<w:keepNext/>{{ space(180, 40) }}{% endcall %}
{% for level, start, indent in [(1, 0, 400), (2, 400, 680)] %}
{% call paragraph("TOC" ~ level, "toc " ~ level, letters(bold=level == 1)) %}<w:tabs><w:tab w:val="left" w:pos="{{ start + indent }}"/><w:tab w:val="right" w:leader="dot" w:pos="{{ text_width }}"/></w:tabs><w:ind w:left="{{ start }}"/>{% endcall %}
{% endfor %}
{% call paragraph("Header", "header", letters(16, muted)) %}<w:pBdr>{{ border("bottom", 4, rule, 3) }}</w:pBdr><w:tabs>{{ to_the_right }}</w:tabs>{% endcall %}
{% call paragraph("Footer", "footer", letters(16, muted)) %}<w:tabs>{{ to_the_right }}</w:tabs>{% endcall %}

{% call paragraph("Caption", "caption") %}<w:keepNext/>{{ space(60, 40) }}{% endcall %}
{% call paragraph("Figure", "Figure") %}{{ space(60, 0) }}<w:jc w:val="center"/>{% endcall %}
{% call paragraph("FigureCaption", "Figure Caption", base="Caption") %}<w:keepNext w:val="0"/>{{ space(60, 20) }}<w:jc w:val="center"/>{% endcall %}
{% call paragraph("Label", "Drawing Label", letters(16)) %}{% endcall %}
{% for suffix, size in [("", 19), ("Small", 16), ("Tiny", 13)] %}
{% call paragraph("TableText" ~ suffix, ("Table Text " ~ suffix) | trim, letters(size)) %}{% endcall %}
{% call paragraph("TableNumber" ~ suffix, ("Table Number " ~ suffix) | trim, base="TableText" ~ suffix) %}<w:jc w:val="right"/>{% endcall %}
{% endfor %}
{% call paragraph("TableNote", "Table Note", letters(colour=muted)) %}{% endcall %}
{% call paragraph("Clause", "Clause", base="TableNote") %}<w:jc w:val="right"/>{% endcall %}
{% call paragraph("TableGap", "Table Gap", letters(8)) %}<w:spacing w:line="80" w:lineRule="exact"/>{% endcall %}
{% call paragraph("Equation", "Equation", '<w:rPr><w:rFonts w:ascii="Cambria" w:hAnsi="Cambria"/><w:sz w:val="19"/></w:rPr>' | safe) %}{{ space(10, 10) }}{% endcall %}

{{ character("Strong", "Strong", letters(bold=true)) }}
{{ character("Emphasis", "Emphasis", letters(italic=true)) }}
{{ character("Unconfirmed", "Unconfirmed", letters(colour=amber, bold=true, italic=true)) }}
{{ character("Beside", "Other Unit", letters(colour=muted)) }}
{{ character("CaptionNumber", "Caption Number", letters(colour=accent, bold=true)) }}
{{ character("Subscript", "Subscript", '<w:rPr><w:vertAlign w:val="subscript"/></w:rPr>' | safe) }}

<w:style w:type="table" w:styleId="TitleBlock"><w:name w:val="Title Block"/><w:tblPr>{{ ruled }}{{ margins(40, 0) }}</w:tblPr></w:style>
<w:style w:type="table" w:styleId="Figures"><w:name w:val="Figures"/><w:tblPr>{{ margins(0, 0) }}</w:tblPr></w:style>
<w:style w:type="table" w:styleId="Steps"><w:name w:val="Steps"/><w:tblPr>{{ ruled }}{{ margins(20, 40) }}</w:tblPr><w:tcPr><w:vAlign w:val="center"/></w:tcPr></w:style>
<w:style w:type="table" w:styleId="Answers"><w:name w:val="Answers"/><w:tblPr><w:tblBorders>{{ border("left", 16, accent) }}</w:tblBorders>{{ margins(30, 100) }}</w:tblPr><w:tcPr>{{ shade(wash) }}<w:vAlign w:val="center"/></w:tcPr></w:style>
<w:style w:type="table" w:styleId="Data"><w:name w:val="Data"/><w:tblPr>{{ ruled }}{{ margins(15, 55) }}</w:tblPr><w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders>{{ border("bottom", 4, muted) }}</w:tcBorders>{{ shade(wash) }}</w:tcPr></w:tblStylePr></w:style>
