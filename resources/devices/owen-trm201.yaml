# ОВЕН ТРМ201. A register is writable only where two of the sources agree on it.
format: 1
id: owen-trm201
name: {en: TRM201, ru: ТРМ201}
title: {en: Meter and controller, ru: Измеритель-регулятор одноканальный}
maker: {en: OWEN, ru: ОВЕН}

standing: published
sources:
  - github.com/RAA80/python-owen
  - trm201.tcl, the Tcl package hardware::owen::trm201 (2011)
  - tpm2xx-dump, a register dump for the TRM2xx series (2021)

assumptions:
  - en: "The instrument must be switched from the OWEN protocol to Modbus at its panel."
    ru: "Прибор нужно переключить с протокола ОВЕН на Modbus с его панели."
  - en: "The line settings offered are common ones. Take the real ones from the instrument's panel, or scan for them."
    ru: "Предложены распространённые настройки связи. Действительные посмотрите на панели прибора или найдите сканированием."
  - en: "The error bits of the status word are those published for another model of the series."
    ru: "Биты ошибок в слове состояния взяты по описанию другой модели этой серии."
  - en: "The unit of a measured value depends on the sensor type, whose codes the sources do not give, so none is shown."
    ru: "Единица измеряемой величины зависит от типа датчика, а его коды в источниках не приведены, поэтому она не показывается."

line: {protocols: [rtu, ascii], baud: 115200, format: 8N2, address: 1, timeout: 300, poll: 1000}
modbus: {write_function: 16}

# Its name, whose letters may be Cyrillic or Latin.
recognise:
  - [{code: 3, words: [0x1000, 4], contains: "201"}]
identity: [DEV, VER]
main_value: PV

shared:
  - &inputError {en: The instrument reports an error of this input., ru: Прибор сообщает об ошибке на этом входе.}
  - &seconds {en: s, ru: с}
  - &offOn {0: {en: "off", ru: выкл.}, 1: {en: "on", ru: вкл.}}

ids_are_codes: yes
menu:
  - label: {en: Values, ru: Значения}
    items:
      - id: PV
        label: {en: Measured value, ru: Измеренное значение}
        role: live
        sensor: [inT, inL, inH]
        holding: 0x1009
        type: f32
        doubts: [{when: "bit(STAT, 0) || bit(STAT, 3)", fault: *inputError}]
      - id: STAT
        label: {en: Status, ru: Состояние}
        role: live
        holding: 0
        flags:
          0: {en: input 1 in error, ru: ошибка на входе 1}
          3: {en: instrument in error, ru: ошибка прибора}
  - label: {en: Input, ru: Вход}
    items:
      - {id: inT, label: {en: Sensor type, ru: Тип датчика}, holding: 0x0200, write: no,
         help: {en: "The code as the maker's manual lists it.",
                ru: "Код по таблице из руководства изготовителя."}}
      - {id: dPt, label: {en: Decimals of a temperature, ru: Знаков после запятой у температуры},
         holding: 0x0201, write: no}
      - {id: dP, label: {en: Decimal point, ru: Положение десятичной точки}, holding: 0x0202, write: no}
      - {id: inL, label: {en: Bottom of the scale, ru: Нижняя граница шкалы},
         holding: 0x0203, type: i16, scale: 10^-dP, write: no}
      - {id: inH, label: {en: Top of the scale, ru: Верхняя граница шкалы},
         holding: 0x0204, type: i16, scale: 10^-dP, write: no}
      - {id: SH, label: {en: Offset correction, ru: Сдвиг характеристики},
         holding: 0x0205, type: i16, scale: 10^-dP, write: no}
      - {id: KU, label: {en: Slope correction, ru: Наклон характеристики}, holding: 0x0206, scale: 0.001, write: no}
      - {id: Fb, label: {en: Filter band, ru: Полоса фильтра}, holding: 0x0207, scale: 10^-dP, write: no}
      - {id: inF, label: {en: Filter time constant, ru: Постоянная времени фильтра},
         holding: 0x0208, unit: *seconds, write: no}
      - {id: Sqr, label: {en: Square root, ru: Извлечение корня}, holding: 0x0209, options: *offOn, write: no}
  - label: {en: Controller, ru: Регулятор}
    items:
      - {id: SP, label: {en: Setpoint, ru: Уставка}, holding: 2, type: i16, scale: 10^-dP,
         help: {en: "The controller acts on a new setpoint at once.",
                ru: "Регулятор сразу начинает работать по новой уставке."}}
      - {id: SLL, label: {en: Lowest setpoint, ru: Нижняя граница уставки},
         holding: 0x0400, type: i16, scale: 10^-dP, write: no}
      - {id: SLH, label: {en: Highest setpoint, ru: Верхняя граница уставки},
         holding: 0x0401, type: i16, scale: 10^-dP, write: no}
      - {id: CmP, label: {en: Comparator logic, ru: Логика компаратора}, holding: 0x0402, write: no,
         help: {en: "The code as the maker's manual lists it.",
                ru: "Код по таблице из руководства изготовителя."}}
      - {id: HYS, label: {en: Hysteresis, ru: Гистерезис}, holding: 0x0403, scale: 10^-dP, write: no}
      - {id: don, label: {en: Delay before on, ru: Задержка включения}, holding: 0x0404, unit: *seconds, write: no}
      - {id: doF, label: {en: Delay before off, ru: Задержка выключения}, holding: 0x0405, unit: *seconds, write: no}
      - {id: ton, label: {en: Shortest time on, ru: Наименьшее время включения},
         holding: 0x0406, unit: *seconds, write: no}
      - {id: toF, label: {en: Shortest time off, ru: Наименьшее время выключения},
         holding: 0x0407, unit: *seconds, write: no}
      - {id: oEr, label: {en: Output on an error, ru: Выход при ошибке}, holding: 0x0408, write: no,
         help: {en: "The code as the maker's manual lists it.",
                ru: "Код по таблице из руководства изготовителя."}}
      - {id: AnL, label: {en: Value at the bottom of the output, ru: Значение при нижней границе выхода},
         holding: 0x040A, type: i16, scale: 10^-dP, write: no}
      - {id: AnH, label: {en: Value at the top of the output, ru: Значение при верхней границе выхода},
         holding: 0x040B, type: i16, scale: 10^-dP, write: no}
  - label: {en: About, ru: О приборе}
    items:
      - {id: DEV, label: {en: Model, ru: Тип прибора},
         role: info, holding: 0x1000, type: text, length: 8, encoding: windows-1251, default: ТРМ201}
      - {id: VER, label: {en: Firmware, ru: Версия ПО}, role: info, holding: 0x1004, type: text, length: 8}
