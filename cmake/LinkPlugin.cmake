# Run by CPack. Without edits to its own files, ParaView looks for plugins only in the folder
# "plugins" beside its programs, so the .deb puts a link there.
if (CPACK_GENERATOR STREQUAL "DEB")
  set(folder "${CPACK_TEMPORARY_DIRECTORY}/usr/bin/plugins")
  file(MAKE_DIRECTORY "${folder}")
  file(CREATE_LINK "../../${CPACK_SPLINECURVES_PLUGIN_DESTINATION}" "${folder}/SplineCurves" SYMBOLIC)
endif ()
