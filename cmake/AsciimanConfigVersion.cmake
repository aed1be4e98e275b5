# Each program states its version at its top, so a copy needs no package.json.
file(GLOB asciiman_programs "${CMAKE_CURRENT_LIST_DIR}/native-version" "${CMAKE_CURRENT_LIST_DIR}/../dist/asciiman*.cjs")
if(NOT asciiman_programs)
  # AsciimanConfig.cmake says what is wrong.
  set(PACKAGE_VERSION_COMPATIBLE TRUE)
  return()
endif()
list(GET asciiman_programs 0 asciiman_program)
file(READ "${asciiman_program}" asciiman_top LIMIT 100)
string(REGEX MATCH "[0-9]+[.][0-9]+[.][0-9]+" PACKAGE_VERSION "${asciiman_top}")

# What works with one release works with every later one.
if(PACKAGE_VERSION VERSION_LESS PACKAGE_FIND_VERSION
    OR (PACKAGE_FIND_VERSION_RANGE_MAX STREQUAL "INCLUDE" AND PACKAGE_VERSION VERSION_GREATER PACKAGE_FIND_VERSION_MAX)
    OR (PACKAGE_FIND_VERSION_RANGE_MAX STREQUAL "EXCLUDE" AND NOT PACKAGE_VERSION VERSION_LESS PACKAGE_FIND_VERSION_MAX))
  return()
endif()
set(PACKAGE_VERSION_COMPATIBLE TRUE)
if(PACKAGE_VERSION VERSION_EQUAL PACKAGE_FIND_VERSION)
  set(PACKAGE_VERSION_EXACT TRUE)
endif()
