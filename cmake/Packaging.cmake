# What is installed, and the packages that CPack makes of it. Plugins, templates and translations are inside the
# programs; lib is internal and has no installed headers.

include(GNUInstallDirs)
set(ETALON_MAINTAINER "Etalon maintainers <maintainers@etalon.invalid>" CACHE STRING "Named in the package")
set(sources "${PROJECT_SOURCE_DIR}/packaging/linux")
set(made "${PROJECT_BINARY_DIR}/packaging")

install(TARGETS etalon etalon-cli)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/etalon)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/etalon)
install(DIRECTORY resources/devices resources/schema DESTINATION ${CMAKE_INSTALL_DATADIR}/etalon)

set(CPACK_PACKAGE_NAME etalon)
set(CPACK_PACKAGE_CONTACT "${ETALON_MAINTAINER}")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "configure, watch and verify Modbus and HART instruments")
set(CPACK_PACKAGE_DESCRIPTION "Etalon finds instruments on a line, edits and backs up their settings, records
trends, runs calibrations and prints verification protocols, in English and
Russian. It has a window and a command line.")
set(CPACK_RESOURCE_FILE_LICENSE "${PROJECT_SOURCE_DIR}/LICENSE")
set(CPACK_STRIP_FILES ON)

if(WIN32)
    find_program(WINDEPLOYQT windeployqt HINTS "${QT6_INSTALL_PREFIX}/bin" REQUIRED)
    install(CODE "execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND \"${WINDEPLOYQT}\" --translations ru
        \"\${CMAKE_INSTALL_PREFIX}/bin/etalon.exe\" \"\${CMAKE_INSTALL_PREFIX}/bin/etalon-cli.exe\")")
    include(InstallRequiredSystemLibraries)
    set(CPACK_GENERATOR NSIS)
    set(CPACK_PACKAGE_INSTALL_DIRECTORY Etalon)
    set(CPACK_PACKAGE_EXECUTABLES etalon Etalon)
    set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)
    set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [=[
        WriteRegStr SHCTX 'Software\Classes\.etalon' '' 'Etalon.Project'
        WriteRegStr SHCTX 'Software\Classes\Etalon.Project\shell\open\command' '' '"$INSTDIR\bin\etalon.exe" "%1"']=])
    set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [=[
        DeleteRegKey SHCTX 'Software\Classes\.etalon'
        DeleteRegKey SHCTX 'Software\Classes\Etalon.Project']=])
else()
    install(FILES "${sources}/etalon.desktop" DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES "${sources}/org.etalon.Etalon.metainfo.xml" DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES "${sources}/etalon.xml" DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
    install(FILES resources/icons/etalon.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
    install(FILES "${sources}/copyright" DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/etalon)
    # Debian 12 keeps units in /lib and not under the prefix, but systemd reads both.
    install(FILES "${sources}/etalon.service" DESTINATION lib/systemd/system)
    install(FILES "${sources}/etalon.sysusers" DESTINATION lib/sysusers.d RENAME etalon.conf)
    set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA "${sources}/postinst" "${sources}/prerm")
    set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)

    # Debian wants these compressed.
    foreach(name etalon.1 etalon-cli.1 changelog)
        configure_file("${sources}/${name}" "${made}/${name}" @ONLY)
        execute_process(COMMAND gzip -9nf "${made}/${name}" COMMAND_ERROR_IS_FATAL ANY)
    endforeach()
    install(FILES "${made}/etalon.1.gz" "${made}/etalon-cli.1.gz" DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES "${made}/changelog.gz" DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/etalon)

    set(CPACK_GENERATOR DEB)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # Qt loads these at run time, so no tool sees them.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS
        "libqt6sql6-psql, libqt6sql6-sqlite, libqt6svg6, qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core, fonts-liberation")
    set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
        OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
endif()

set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
