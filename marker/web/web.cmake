# Compiles core/ to WebAssembly, if the toolchain is here, and embeds it with the students' page.
if(POLICY CMP0116)
  cmake_policy(SET CMP0116 NEW) # every generator reads DEPFILE
endif()
set(web_source ${CMAKE_CURRENT_LIST_DIR})
set(web_build ${PROJECT_BINARY_DIR}/web)
file(MAKE_DIRECTORY ${web_build})

# Never built: it puts the module's own sources in compile_commands.json, for clang-tidy.
file(GLOB wasm_sources CONFIGURE_DEPENDS ${web_source}/wasm/*.c)
add_library(wasm_for_lint OBJECT EXCLUDE_FROM_ALL ${wasm_sources})
target_link_libraries(wasm_for_lint PRIVATE core)

# Sets `lacks` to what is missing, or to nothing. No failure is cached, so a toolchain that is
# installed later is found by the next configuration.
function(probe_wasm_toolchain)
  find_program(AUTOMARK_WASM_CC clang DOC "A clang that can compile to wasm32-wasi")
  find_program(AUTOMARK_GZIP gzip)
  find_path(AUTOMARK_WASI_SYSROOT lib/wasm32-wasi/libc.a
            PATHS /usr /usr/wasm32-wasi /usr/share/wasi-sysroot /opt/wasi-sdk/share/wasi-sysroot
            PATH_SUFFIXES share/wasi-sysroot DOC "Where wasi-libc is")
  set(lacks "")
  if(NOT AUTOMARK_WEB)
    set(lacks "it (AUTOMARK_WEB is off)")
  elseif(NOT AUTOMARK_WASM_CC)
    set(lacks "clang")
  elseif(NOT AUTOMARK_WASI_SYSROOT)
    set(lacks "wasi-libc")
  elseif(NOT AUTOMARK_GZIP)
    set(lacks "gzip")
  else()
    file(WRITE ${web_build}/probe.c "#include <stdlib.h>\nint main(void) { return 0; }\n")
    execute_process(COMMAND ${AUTOMARK_WASM_CC} --target=wasm32-wasi
                            --sysroot=${AUTOMARK_WASI_SYSROOT} probe.c -o probe.wasm
                    WORKING_DIRECTORY ${web_build} RESULT_VARIABLE failed OUTPUT_QUIET ERROR_QUIET)
    if(failed)
      set(lacks "lld or clang's runtime library for wasm32")
    endif()
  endif()
  set(lacks "${lacks}" PARENT_SCOPE)
endfunction()

function(add_wasm_module packed)
  set(target --target=wasm32-wasi --sysroot=${AUTOMARK_WASI_SYSROOT})
  set(sources ${core_sources} ${wasm_sources} ${web_source}/field_code.c ${web_source}/script_text.c)
  list(REMOVE_ITEM sources ${PROJECT_SOURCE_DIR}/core/base/escape.c)
  file(GLOB_RECURSE headers ${PROJECT_SOURCE_DIR}/core/*.h ${web_source}/*.h)
  foreach(source ${sources})
    file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR} ${source})
    string(REPLACE / - object ${name}.o)
    set(object ${web_build}/${object})
    if(POLICY CMP0116)
      set(includes DEPFILE ${object}.d)
    else()
      set(includes ${headers})
    endif()
    add_custom_command(OUTPUT ${object} DEPENDS ${source} ${includes}
                       COMMAND ${CMAKE_C_COMPILER_LAUNCHER} ${AUTOMARK_WASM_CC} ${target} -std=c11
                               -Os -mbulk-memory -I${PROJECT_SOURCE_DIR} -MD -MF ${object}.d
                               -c ${source} -o ${object}
                       COMMENT "Building WebAssembly object ${name}" VERBATIM)
    list(APPEND objects ${object})
  endforeach()
  # With the stack first, an overflow traps and cannot overwrite data.
  add_custom_command(OUTPUT ${packed} DEPENDS ${objects}
                     COMMAND ${AUTOMARK_WASM_CC} ${target} -mexec-model=reactor ${objects}
                             -Wl,--strip-all,--stack-first,-z,stack-size=8388608
                             -Wl,--export=malloc,--export=free -o ${web_build}/module.wasm
                     COMMAND ${AUTOMARK_GZIP} -9nf ${web_build}/module.wasm
                     COMMENT "Linking the WebAssembly module" VERBATIM)
endfunction()

# Adds an asset to the program, and leaves its name in `symbol` and in `declarations`.
macro(embed_site_asset file)
  embed_assets(marker ${file})
  get_filename_component(symbol ${file} NAME)
  string(MAKE_C_IDENTIFIER asset_${symbol} symbol)
  string(TOUPPER ${symbol} symbol)
  string(APPEND declarations "extern const Asset ${symbol};\n")
endmacro()

function(embed_site)
  set(declarations "")
  set(rows "")
  set(module NULL)
  probe_wasm_toolchain()
  if(NOT lacks)
    add_wasm_module(${web_build}/module.wasm.gz)
    embed_site_asset(${web_build}/module.wasm.gz)
    set(module &${symbol})
  elseif(AUTOMARK_WEB)
    message(NOTICE "Without ${lacks}, `publish --web` is left out. For it, run "
                   "`marker/packaging/install-packages wasm`.")
  endif()
  file(GLOB files CONFIGURE_DEPENDS ${web_source}/page/*)
  list(FILTER files EXCLUDE REGEX "\\.d\\.ts$")
  foreach(file ${web_source}/engine.js ${files})
    # An asset is named after its file, and the marker's pages may have one of the same name.
    get_filename_component(name ${file} NAME)
    add_custom_command(OUTPUT ${web_build}/site-${name} DEPENDS ${file}
                       COMMAND ${CMAKE_COMMAND} -E copy ${file} ${web_build}/site-${name} VERBATIM)
    embed_site_asset(${web_build}/site-${name})
    string(APPEND rows "{\"${name}\", &${symbol}}, ")
  endforeach()
  configure_file(${web_source}/site_files.c.in ${web_build}/site_files.c @ONLY)
  target_sources(marker PRIVATE ${web_build}/site_files.c)
endfunction()
