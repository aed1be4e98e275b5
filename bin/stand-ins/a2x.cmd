@rem a2x (asciiman), for cmd.exe
@node "%~dp0a2x" %*
