# embed_assets(TARGET FILE...) compiles files of any kind into a target. `base.css` becomes
# ASSET_BASE_CSS, which marker/report/asset.h declares. The build runs this file as a script to write
# each source, so a changed asset needs no new configuration.
if(CMAKE_SCRIPT_MODE_FILE)
  file(READ "${INPUT}" hex HEX)
  string(REGEX REPLACE "(................................)" "\\1\n" hex "${hex}")
  string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${hex}")
  file(WRITE "${OUTPUT}" "#include \"marker/report/asset.h\"\n"
                         "static const unsigned char BYTES[] = {\n${bytes}0};\n"
                         "const Asset ${NAME} = {(const char *)BYTES, sizeof BYTES - 1};\n")
  return()
endif()

function(embed_assets target)
  foreach(file ${ARGN})
    get_filename_component(input ${file} ABSOLUTE)
    get_filename_component(name ${file} NAME)
    string(MAKE_C_IDENTIFIER "asset_${name}" name)
    string(TOUPPER ${name} symbol)
    set(output ${CMAKE_CURRENT_BINARY_DIR}/assets/${name}.c)
    add_custom_command(OUTPUT ${output} DEPENDS ${input} ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
                       COMMAND ${CMAKE_COMMAND} -DINPUT=${input} -DOUTPUT=${output} -DNAME=${symbol}
                               -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE}
                       VERBATIM)
    target_sources(${target} PRIVATE ${output})
  endforeach()
endfunction()
