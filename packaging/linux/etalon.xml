<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-etalon-project">
    <comment>Etalon project</comment>
    <comment xml:lang="ru">Проект Etalon</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="etalon"/>
    <glob pattern="*.etalon"/>
  </mime-type>
</mime-info>
