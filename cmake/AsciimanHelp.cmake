# Run with -P. It writes what PROGRAM, a list of words, prints for --help to OUTPUT.
# Unlike a plain command, it lets the program end with status 1 or 2, as many do.
execute_process(COMMAND ${PROGRAM} --help OUTPUT_FILE "${OUTPUT}" RESULT_VARIABLE status)
if(NOT status MATCHES "^[012]$")
  message(FATAL_ERROR "${PROGRAM} --help failed: ${status}")
endif()
