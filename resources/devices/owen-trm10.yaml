# ОВЕН ТРМ10 with RS-485. A register is writable only where two of the sources agree on it.
format: 1
id: owen-trm10
name: {en: TRM10, ru: ТРМ10}
title: {en: PID controller, ru: Измеритель ПИД-регулятор}
maker: {en: OWEN, ru: ОВЕН}

standing: published
sources:
  - github.com/RAA80/python-owen
  - github.com/jean-cih/ModbusBridge
  - tpm2xx-dump, a register dump for the TRM2xx series (2021)

assumptions:
  - en: "The line settings offered are common ones. Take the real ones from the instrument's panel, or scan for them."
    ru: "Предложены распространённые настройки связи. Действительные посмотрите на панели прибора или найдите сканированием."
  - en: "The byte order is a setting of the instrument. The high word is taken to come first, and no number with a fraction is written."
    ru: "Порядок байтов настраивается в приборе. Принято, что старшее слово идёт первым; дробные числа не записываются."
  - en: "The error bits of the status word are those published for another model of the series."
    ru: "Биты ошибок в слове состояния взяты по описанию другой модели этой серии."
  - en: "The unit of a measured value depends on the sensor type, whose codes the sources do not give, so none is shown."
    ru: "Единица измеряемой величины зависит от типа датчика, а его коды в источниках не приведены, поэтому она не показывается."

line: {protocols: [rtu, ascii], baud: 9600, format: 8N1, address: 1, timeout: 300, poll: 1000}
modbus: {write_function: 16}

# "10" is also in the name of the ТРМ210, which has no register 0x0501.
recognise:
  - [{code: 3, words: [0x1000, 4], contains: "10"}, {code: 3, words: [0x0501, 1]}]
identity: [DEVICE, VERSION]
main_value: PV

shared:
  - &inputError {en: The instrument reports an error of this input., ru: Прибор сообщает об ошибке на этом входе.}
  - &seconds {en: s, ru: с}

ids_are_codes: yes
menu:
  - label: {en: Values, ru: Значения}
    items:
      - id: PV
        label: {en: Measured value, ru: Измеренное значение}
        role: live
        sensor: [TYPE, INDL, INDH]
        holding: 0
        type: f32
        doubts: [{when: "bit(STAT, 0) || bit(STAT, 3)", fault: *inputError}]
      - id: input
        label: {en: Value before the input function, ru: Значение до функции входа}
        role: live
        holding: 2
        type: f32
        doubts: [{when: "bit(STAT, 0) || bit(STAT, 3)", fault: *inputError}]
      - {id: OUTP, label: {en: Output, ru: Выходная мощность}, role: live, holding: 0x0206, type: f32, unit: "%"}
      - id: STAT
        label: {en: Status, ru: Состояние}
        role: live
        holding: 0x1008
        flags:
          0: {en: input 1 in error, ru: ошибка на входе 1}
          3: {en: instrument in error, ru: ошибка прибора}
  - label: {en: Input, ru: Вход}
    items:
      - {id: TYPE, label: {en: Sensor type, ru: Тип датчика}, holding: 4, write: no,
         help: {en: "The code as the maker's manual lists it.",
                ru: "Код по таблице из руководства изготовителя."}}
      - {id: FILB, label: {en: Filter band, ru: Полоса фильтра}, holding: 5, type: f32, write: no}
      - {id: FILT, label: {en: Filter time constant, ru: Постоянная времени фильтра}, holding: 7, unit: *seconds}
      - {id: DPT, label: {en: Decimal point, ru: Положение десятичной точки}, holding: 8,
         help: {en: "The code as the maker's manual lists it.",
                ru: "Код по таблице из руководства изготовителя."}}
      - {id: INDL, label: {en: Bottom of the scale, ru: Нижняя граница шкалы}, holding: 9, type: f32, write: no}
      - {id: INDH, label: {en: Top of the scale, ru: Верхняя граница шкалы}, holding: 11, type: f32, write: no}
  - label: {en: Controller, ru: Регулятор}
    items:
      - {id: SP, label: {en: Setpoint, ru: Уставка}, holding: 0x0200, type: f32, write: no}
      - {id: SPLO, label: {en: Lowest setpoint, ru: Нижняя граница уставки}, holding: 0x0202, type: f32, write: no}
      - {id: SPHI, label: {en: Highest setpoint, ru: Верхняя граница уставки}, holding: 0x0204, type: f32, write: no}
      - {id: PIDP, label: {en: Proportional band, ru: Полоса пропорциональности}, holding: 0x0280, type: f32, write: no}
      - {id: PIDI, label: {en: Integral time, ru: Время интегрирования}, holding: 0x0282, unit: *seconds, write: no}
      - {id: PIDD, label: {en: Derivative time, ru: Время дифференцирования}, holding: 0x0283, unit: *seconds, write: no}
  - label: {en: Line, ru: Связь}
    items:
      - {id: ADDR, label: {en: Address, ru: Адрес}, role: info, holding: 0x0501}
      - {id: BORD, label: {en: Byte order, ru: Порядок байтов}, role: info, holding: 0x0505,
         help: {en: "The code as the maker's manual lists it.",
                ru: "Код по таблице из руководства изготовителя."}}
  - label: {en: About, ru: О приборе}
    items:
      - {id: DEVICE, label: {en: Model, ru: Тип прибора},
         role: info, holding: 0x1000, type: text, length: 8, encoding: windows-1251, default: ТРМ10}
      - {id: VERSION, label: {en: Firmware, ru: Версия ПО}, role: info, holding: 0x1004, type: text, length: 8}
