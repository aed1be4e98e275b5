@rem asciidoctor (asciiman), for cmd.exe
@node "%~dp0asciidoctor" %*
