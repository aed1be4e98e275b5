@rem asciidoc (asciiman), for cmd.exe
@node "%~dp0asciidoc" %*
