@rem xmlto (asciiman), for cmd.exe
@node "%~dp0xmlto" %*
