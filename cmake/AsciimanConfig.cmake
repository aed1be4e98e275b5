# find_package(Asciiman) reads this file. docs/builds.adoc describes its functions.

if(CMAKE_VERSION VERSION_LESS 3.20)
  set(Asciiman_FOUND FALSE)
  set(Asciiman_NOT_FOUND_MESSAGE "Asciiman needs CMake 3.20 or later, for DEPFILE.")
  return()
endif()

# `make install` leaves that file, and then the native program runs.
if(NOT EXISTS "${CMAKE_CURRENT_LIST_DIR}/native-version")
  # Node runs on the build machine, so a cross toolchain must not redirect the search.
  find_program(ASCIIMAN_NODE NAMES node nodejs DOC "The Node.js that runs asciiman" NO_CMAKE_FIND_ROOT_PATH)
  if(NOT ASCIIMAN_NODE)
    set(Asciiman_FOUND FALSE)
    set(Asciiman_NOT_FOUND_MESSAGE "Asciiman needs Node.js 20 or later. Install it, or set ASCIIMAN_NODE.")
    return()
  endif()
  execute_process(COMMAND "${ASCIIMAN_NODE}" --version
    OUTPUT_VARIABLE _asciiman_node_version OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
  if(NOT _asciiman_node_version MATCHES "^v([2-9][0-9]|[1-9][0-9][0-9])[.]")
    set(Asciiman_FOUND FALSE)
    set(Asciiman_NOT_FOUND_MESSAGE
      "Asciiman needs Node.js 20 or later, but ${ASCIIMAN_NODE} is \"${_asciiman_node_version}\". Set ASCIIMAN_NODE.")
    return()
  endif()
  if(NOT EXISTS "${CMAKE_CURRENT_LIST_DIR}/../dist/asciiman.cjs"
      AND NOT EXISTS "${CMAKE_CURRENT_LIST_DIR}/../dist/asciiman-help2man.cjs")
    set(Asciiman_FOUND FALSE)
    set(Asciiman_NOT_FOUND_MESSAGE "This copy of asciiman is not built. Run `npm ci` in it.")
    return()
  endif()
endif()

# A function keeps the policies of the place that defines it. This one must have the project's, which steer the defaults.
function(_asciiman_install_folders)
  # GNUInstallDirs warns in a project that has no language.
  if(CMAKE_SIZEOF_VOID_P AND (NOT CMAKE_INSTALL_MANDIR OR (arg_HTML AND NOT CMAKE_INSTALL_DOCDIR)))
    include(GNUInstallDirs)
  endif()
  set(data share)
  if(CMAKE_INSTALL_DATAROOTDIR)
    set(data "${CMAKE_INSTALL_DATAROOTDIR}")
  endif()
  set(mandir "${data}/man" PARENT_SCOPE)
  set(docdir "${data}/doc/${PROJECT_NAME}" PARENT_SCOPE)
  if(CMAKE_INSTALL_MANDIR)
    set(mandir "${CMAKE_INSTALL_MANDIR}" PARENT_SCOPE)
  endif()
  if(CMAKE_INSTALL_DOCDIR)
    set(docdir "${CMAKE_INSTALL_DOCDIR}" PARENT_SCOPE)
  endif()
endfunction()

cmake_policy(PUSH)
cmake_policy(VERSION 3.20)

function(asciiman_add_manpages target)
  cmake_parse_arguments(PARSE_ARGV 1 arg
    "ALL;CHECK;HTML;INDEX;INSTALL" "AGAINST_HELP;COMPONENT;OUTPUT_DIRECTORY" "ATTRIBUTES;DEPENDS;OPTIONS;SOURCES")
  _asciiman_prepare(asciiman_add_manpages SOURCES asciiman)
  list(TRANSFORM arg_ATTRIBUTES PREPEND "--attribute=")
  if(arg_HTML)
    list(PREPEND arg_OPTIONS --backend=html5)
  endif()
  if(arg_INDEX AND NOT arg_HTML)
    message(FATAL_ERROR "asciiman_add_manpages: INDEX needs HTML")
  elseif(arg_INDEX)
    list(APPEND arg_OPTIONS --index)
  endif()
  set(asciiman ${runtime} "${script}" ${arg_ATTRIBUTES} ${arg_OPTIONS})

  set(paths)
  foreach(source IN LISTS arg_SOURCES)
    _asciiman_locate("${source}" path)
    list(APPEND paths "${path}")
  endforeach()
  # A large manual would not fit on one command line.
  set(stem "${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}-asciiman")
  list(JOIN paths "\n" lines)
  file(GENERATE OUTPUT "${stem}.sources" CONTENT "${lines}\n")
  list(APPEND asciiman --files-from "${stem}.sources")

  set(check)
  if(arg_AGAINST_HELP)
    _asciiman_emulator("${arg_AGAINST_HELP}" emulator)
    set(program "${arg_AGAINST_HELP}")
    if(TARGET "${program}")
      set(program ${emulator} "$<TARGET_FILE:${program}>")
    elseif(program MATCHES "^[A-Za-z0-9_.:+-]+$")
      # It may be a target that comes later.
      set(program "$<$<TARGET_EXISTS:${program}>:$<TARGET_FILE:${program}>>$<$<NOT:$<TARGET_EXISTS:${program}>>:${program}>")
    endif()
    list(JOIN program "$<SEMICOLON>" program)
    set(check
      COMMAND "${CMAKE_COMMAND}" "-DPROGRAM=${program}" "-DOUTPUT=${stem}.help"
        -P "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/AsciimanHelp.cmake"
      COMMAND ${asciiman} --check --against-help "${stem}.help")
  elseif(arg_CHECK)
    set(check COMMAND ${asciiman} --check)
  endif()
  # Only the pages know their names and aliases, so the list of their files stands for them in the build.
  add_custom_command(
    OUTPUT "${stem}.pages"
    ${check}
    COMMAND ${asciiman} -D "${directory}" --depfile "${stem}.d" --no-empty-rules --manifest "${stem}.pages"
    DEPENDS ${paths} "${stem}.sources" "${script}" ${arg_AGAINST_HELP} ${arg_DEPENDS}
    DEPFILE "${stem}.d"
    COMMENT "Converting the pages of ${target}"
    VERBATIM)
  add_custom_target("${target}" ${all} DEPENDS "${stem}.pages")
  if(arg_INSTALL)
    _asciiman_install_listed("${stem}.pages")
  endif()
endfunction()

function(asciiman_add_help_manpage target)
  cmake_parse_arguments(PARSE_ARGV 1 arg
    "ALL;HTML;INSTALL" "COMPONENT;DESCRIPTION;EXECUTABLE;INCLUDE;OUTPUT_DIRECTORY;SECTION" "DEPENDS;OPTIONS")
  _asciiman_prepare(asciiman_add_help_manpage EXECUTABLE asciiman-help2man)
  if(NOT TARGET "${arg_EXECUTABLE}")
    message(FATAL_ERROR "asciiman_add_help_manpage: \"${arg_EXECUTABLE}\" is not a target")
  endif()
  get_target_property(aliased "${arg_EXECUTABLE}" ALIASED_TARGET)
  if(aliased)
    set(arg_EXECUTABLE "${aliased}")
  endif()
  if(NOT arg_SECTION)
    set(arg_SECTION 1)
  endif()
  if(arg_INCLUDE)
    _asciiman_locate("${arg_INCLUDE}" include)
    list(APPEND arg_OPTIONS --include "${include}")
    list(APPEND arg_DEPENDS "${include}")
  endif()
  if(arg_DESCRIPTION)
    string(REPLACE ";" "\\;" description "${arg_DESCRIPTION}")
    list(APPEND arg_OPTIONS "--name=${description}")
  endif()
  _asciiman_emulator("${arg_EXECUTABLE}" emulator)
  list(TRANSFORM emulator PREPEND "--emulator=")
  get_target_property(name "${arg_EXECUTABLE}" RUNTIME_OUTPUT_NAME)
  if(NOT name)
    get_target_property(name "${arg_EXECUTABLE}" OUTPUT_NAME)
  endif()
  if(NOT name)
    set(name "${arg_EXECUTABLE}")
  endif()
  set(program "$<TARGET_FILE:${arg_EXECUTABLE}>")
  get_target_property(version "${arg_EXECUTABLE}" VERSION)
  get_target_property(imported "${arg_EXECUTABLE}" IMPORTED)
  if(version AND NOT imported)
    # The file then has the version in its name, and a link to it has the name that people type.
    set(program "$<TARGET_FILE_DIR:${arg_EXECUTABLE}>/")
    foreach(part PREFIX BASE_NAME SUFFIX)
      string(APPEND program "$<TARGET_FILE_${part}:${arg_EXECUTABLE}>")
    endforeach()
  endif()
  string(REGEX REPLACE "^.*::" "" name "${name}")

  set(page "${directory}/${name}.${arg_SECTION}")
  string(SUBSTRING "${arg_SECTION}" 0 1 digit)
  set(destination "${mandir}/man${digit}")
  if(arg_HTML)
    string(APPEND page .html)
    set(destination "${docdir}")
  endif()
  add_custom_command(
    OUTPUT "${page}"
    COMMAND ${runtime} "${script}" --no-info --section "${arg_SECTION}" ${emulator} ${arg_OPTIONS}
      --output "${page}" "${program}"
    DEPENDS "${arg_EXECUTABLE}" "${script}" ${arg_DEPENDS}
    COMMENT "Making ${name}.${arg_SECTION} from --help"
    VERBATIM)
  add_custom_target("${target}" ${all} DEPENDS "${page}")
  if(arg_INSTALL)
    install(FILES "${page}" DESTINATION "${destination}" ${component})
  endif()
endfunction()

# Checks the caller's arguments, and sets runtime, script, directory, all, mandir, docdir and component for it.
macro(_asciiman_prepare caller required program)
  if(arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "${caller}: unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  elseif(NOT arg_${required})
    message(FATAL_ERROR "${caller}: ${required} is missing")
  endif()
  set(runtime "${ASCIIMAN_NODE}")
  set(script "../dist/${program}.cjs")
  if(EXISTS "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/native-version")
    set(runtime "")
    set(script "../../../bin/${program}")
  endif()
  get_filename_component(script "${script}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_FUNCTION_LIST_DIR}")
  if(NOT EXISTS "${script}")
    message(FATAL_ERROR "${caller}: ${script} is missing; copy it too")
  endif()
  get_filename_component(directory "${arg_OUTPUT_DIRECTORY}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")

  set(all)
  if(arg_ALL OR arg_INSTALL)
    set(all ALL)
  endif()
  set(component)
  if(arg_COMPONENT)
    set(component COMPONENT "${arg_COMPONENT}")
  endif()
  if(arg_INSTALL)
    _asciiman_install_folders()
  endif()
endmacro()

# The words that run a cross-compiled target, if any.
function(_asciiman_emulator executable result)
  set(words "")
  if(CMAKE_CROSSCOMPILING AND TARGET "${executable}")
    get_property(words TARGET "${executable}" PROPERTY CROSSCOMPILING_EMULATOR)
  endif()
  set("${result}" "${words}" PARENT_SCOPE)
endfunction()

# A relative path that is not in the source tree names a file that the build generates.
function(_asciiman_locate file result)
  get_filename_component(path "${file}" ABSOLUTE)
  if(NOT EXISTS "${path}")
    get_filename_component(path "${file}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  endif()
  set("${result}" "${path}" PARENT_SCOPE)
endfunction()

function(_asciiman_install_listed manifest)
  set(destination "${mandir}/man\${asciiman_digit}")
  if(arg_HTML)
    # Web pages link to each other, so they keep their folders.
    set(destination "${docdir}/\${asciiman_folder}")
  endif()
  if(NOT IS_ABSOLUTE "${destination}")
    string(PREPEND destination "\${CMAKE_INSTALL_PREFIX}/")
  endif()
  string(CONFIGURE [=[
    file(STRINGS [[@manifest@]] asciiman_pages ENCODING UTF-8)
    foreach(asciiman_page IN LISTS asciiman_pages)
      string(REGEX REPLACE "^.*[.](.)[^.]*$" "\\1" asciiman_digit "${asciiman_page}")
      file(RELATIVE_PATH asciiman_folder [[@directory@]] "${asciiman_page}")
      get_filename_component(asciiman_folder "${asciiman_folder}" DIRECTORY)
      file(INSTALL "${asciiman_page}" DESTINATION "@destination@")
    endforeach()
  ]=] code @ONLY)
  install(CODE "${code}" ${component})
endfunction()

cmake_policy(POP)
