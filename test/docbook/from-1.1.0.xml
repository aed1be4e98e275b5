<?xml version="1.0" encoding="UTF-8"?>
<refentry>
<refnamediv><refname>This file is not DocBook. It was written by asciiman in place of asciidoc or asciidoctor and it holds a finished manual page. Only the xmlto or the a2x in the stand-ins folder of asciiman can take that page out. Put that folder first on the PATH of the whole build or else use the real tools for both steps.</refname></refnamediv>
<asciiman-page section="8">
<name>kiln</name>
<name>oven</name>
<roff>.TH KILN 8 &#34;&#34;
.nr HY 0
.nh
.ds AD l
.ad l
.SH NAME
kiln, oven \- fire pots
.SH DESCRIPTION
Keep \fBheat\fR &#60; 900 &#38; &#34;wait&#34; for the caf\('e.
</roff>
</asciiman-page>
</refentry>
