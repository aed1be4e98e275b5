@rem help2man (asciiman), for cmd.exe
@node "%~dp0help2man" %*
