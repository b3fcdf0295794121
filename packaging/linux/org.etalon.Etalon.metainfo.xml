<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.etalon.Etalon</id>
  <name>Etalon</name>
  <summary>Configure, watch and verify instruments</summary>
  <summary xml:lang="ru">Настройка, наблюдение и поверка приборов</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>Etalon finds Modbus and HART instruments on a line, edits and backs up their settings, records trends, runs calibrations and prints verification protocols.</p>
    <p xml:lang="ru">Etalon находит на линии приборы Modbus и HART, изменяет и сохраняет их настройки, записывает тренды, проводит калибровку и печатает протоколы поверки.</p>
  </description>
  <launchable type="desktop-id">etalon.desktop</launchable>
  <provides>
    <binary>etalon</binary>
    <binary>etalon-cli</binary>
    <mediatype>application/x-etalon-project</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
