{# A macro for each kind of printed element, named after it. `ids` numbers bookmarks and drawings. #}

{% macro run(text, style="") -%}
<w:r>{% if style %}<w:rPr><w:rStyle w:val="{{ style }}"/></w:rPr>{% endif %}<w:t xml:space="preserve">{{ text }}</w:t></w:r>
{%- endmacro %}

{% macro styled(style, text) -%}
<w:p><w:pPr><w:pStyle w:val="{{ style }}"/></w:pPr>{{ run(text) if text }}</w:p>
{%- endmacro %}

{% macro field(code, shown, style="") -%}
<w:fldSimple w:instr=" {{ code }} ">{{ run(shown, style) }}</w:fldSimple>
{%- endmacro %}

{% macro heading(it, report, ids) %}
{% set id = ids.__next__() %}
<w:p><w:pPr><w:pStyle w:val="Heading{{ it.level }}"/>{% if it.starts_page %}<w:pageBreakBefore/>{% endif %}</w:pPr><w:bookmarkStart w:id="{{ id }}" w:name="{{ it.anchor }}"/>{{ run(it.title) }}<w:bookmarkEnd w:id="{{ id }}"/></w:p>
{% endmacro %}

{% macro paragraph(it, report, ids) %}
{% set style = {"body": "BodyText", "minor": "MinorHeading", "bullet": "ListBullet", "remark": "Remark", "notice": "Notice", "warning": "Warning", "signature": "Signature"}[it.voice] %}
{% set gap = {"warning": "<w:tab/>", "signature": "<w:br/>"}.get(it.voice, '<w:t xml:space="preserve"> </w:t>') %}
<w:p><w:pPr><w:pStyle w:val="{{ style }}"/>{% if it.introduces %}<w:keepNext/>{% endif %}</w:pPr>{% if it.lead %}{{ run(it.lead, "Strong") }}<w:r>{{ gap | safe }}</w:r>{% endif %}{{ run(it.text) }}{% if it.voice == "signature" %}<w:r><w:br/><w:br/><w:br/></w:r>{% endif %}</w:p>
{% endmacro %}

{# Word joins two tables that no paragraph parts. #}
{% macro lines(it, report, ids) %}
{{ lines_table(it, report.language) }}{{ styled("TableGap", "") }}
{% endmacro %}

{% macro caption(it, style) -%}
<w:p><w:pPr><w:pStyle w:val="{{ style }}"/></w:pPr>{{ run(it.word ~ " ", "CaptionNumber") }}{{ field("SEQ " ~ it.word ~ " \\* ARABIC", it.number, "CaptionNumber") }}{{ run(" – " ~ it.title) }}</w:p>
{%- endmacro %}

{% macro grid(it, report, ids) %}
{{ caption(it.caption, "Caption") }}{{ grid_table(it) }}{{ styled("TableGap", "") }}
{% endmacro %}

{% macro inline(width, height, ids, description, kind) -%}
{% set id = ids.__next__() %}
<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent cx="{{ width }}" cy="{{ height }}"/><wp:effectExtent l="0" t="0" r="0" b="0"/><wp:docPr id="{{ id }}" name="Picture {{ id }}" descr="{{ description }}"/><wp:cNvGraphicFramePr/><a:graphic><a:graphicData uri="{{ kind }}">{{ caller() }}</a:graphicData></a:graphic></wp:inline></w:drawing></w:r>
{%- endmacro %}

{% macro raster(name, extent, ids, description) -%}
{% set size = 'cx="%d" cy="%d"' | format(*extent) | safe %}
{% call inline(extent[0], extent[1], ids, description, "http://schemas.openxmlformats.org/drawingml/2006/picture") %}
<pic:pic><pic:nvPicPr><pic:cNvPr id="0" name="{{ name }}"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip r:embed="{{ name }}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {{ size }}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>
{%- endcall %}
{%- endmacro %}

{% macro photo(it, ids) %}
<w:p><w:pPr><w:pStyle w:val="Figure"/></w:pPr>{{ raster("photo" ~ it.digest, photo_size(it), ids, it.caption.title) }}</w:p>{{ caption(it.caption, "FigureCaption") }}
{% endmacro %}

{% macro picture(it, ids) %}
{% set group = drawn(it, ids) %}
{% set size = 'cx="%d" cy="%d"' | format(group.width, group.height) | safe %}
<w:p><w:pPr><w:pStyle w:val="Figure"/></w:pPr>{% call inline(group.width, group.height, ids, it.caption.title, "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup") %}
<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext {{ size }}/><a:chOff x="0" y="0"/><a:chExt {{ size }}/></a:xfrm></wpg:grpSpPr>{{ group.shapes }}</wpg:wgp>
{%- endcall %}</w:p>{{ caption(it.caption, "FigureCaption") }}
{% endmacro %}

{% macro data(it, report, ids) %}
{% set width = text_width // 2 %}
<w:tbl><w:tblPr><w:tblStyle w:val="Figures"/><w:tblW w:w="{{ text_width }}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid><w:gridCol w:w="{{ width }}"/><w:gridCol w:w="{{ width }}"/></w:tblGrid><w:tr><w:trPr><w:cantSplit/></w:trPr>
{% for half in it.halves %}<w:tc><w:tcPr><w:tcW w:w="{{ width }}" w:type="dxa"/></w:tcPr>{{ data_table(half) if half }}{{ styled("TableGap", "") }}</w:tc>{% endfor %}
{% if it.picture %}<w:tc><w:tcPr><w:tcW w:w="{{ width }}" w:type="dxa"/></w:tcPr>{{ picture(it.picture, ids) }}</w:tc>{% endif %}
</w:tr></w:tbl>{{ styled("TableGap", "") }}
{% endmacro %}

{# In a table even when alone: outside one, LibreOffice does not turn an upright label. #}
{% macro figures(all, draw, ids) %}
{% set width = text_width // all | length %}
<w:tbl><w:tblPr><w:tblStyle w:val="Figures"/><w:tblW w:w="{{ text_width }}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{% for _each in all %}<w:gridCol w:w="{{ width }}"/>{% endfor %}</w:tblGrid><w:tr><w:trPr><w:cantSplit/></w:trPr>
{% for each in all %}<w:tc><w:tcPr><w:tcW w:w="{{ width }}" w:type="dxa"/><w:vAlign w:val="bottom"/></w:tcPr>{{ draw(each, ids) }}</w:tc>{% endfor %}
</w:tr></w:tbl>{{ styled("TableGap", "") }}
{% endmacro %}

{% macro pictures(it, report, ids) %}{{ figures(it.pictures, picture, ids) }}{% endmacro %}

{% macro photos(it, report, ids) %}{{ figures(it.photos, photo, ids) }}{% endmacro %}
