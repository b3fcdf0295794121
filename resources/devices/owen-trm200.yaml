# ОВЕН ТРМ200. A register is writable only where two of the sources agree on it.
format: 1
id: owen-trm200
name: {en: TRM200, ru: ТРМ200}
title: {en: Two-channel meter, ru: Измеритель двухканальный}
maker: {en: OWEN, ru: ОВЕН}

standing: published
sources:
  - github.com/RAA80/python-owen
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

# Its name, whose letters may be Cyrillic or Latin.
recognise:
  - [{code: 3, words: [0x1000, 4], contains: "200"}]
identity: [DEV, VER]
main_value: PV1

shared:
  - &inputError {en: The instrument reports an error of this input., ru: Прибор сообщает об ошибке на этом входе.}
  - &seconds {en: s, ru: с}
  - &offOn {0: {en: "off", ru: выкл.}, 1: {en: "on", ru: вкл.}}

ids_are_codes: yes
menu:
  - label: {en: Values, ru: Значения}
    items:
      - id: PV1
        label: {en: Input 1, ru: Вход 1}
        role: live
        sensor: [inT1, inL1, inH1]
        holding: 0x1009
        type: f32
        doubts: [{when: "bit(STAT, 0) || bit(STAT, 3)", fault: *inputError}]
      - id: PV2
        label: {en: Input 2, ru: Вход 2}
        role: live
        sensor: [inT2, inL2, inH2]
        holding: 0x100B
        type: f32
        doubts: [{when: "bit(STAT, 1) || bit(STAT, 3)", fault: *inputError}]
      - id: STAT
        label: {en: Status, ru: Состояние}
        role: live
        holding: 0
        flags:
          0: {en: input 1 in error, ru: ошибка на входе 1}
          1: {en: input 2 in error, ru: ошибка на входе 2}
          3: {en: instrument in error, ru: ошибка прибора}
  - repeat: {n: 1..2}
    label: {en: Input $n, ru: Вход $n}
    items:
      - {id: inT$n, label: {en: Sensor type, ru: Тип датчика}, holding: "${0x0200 + 11 * (n - 1)}", write: no,
         help: {en: "The code as the maker's manual lists it.",
                ru: "Код по таблице из руководства изготовителя."}}
      - {id: dPt$n, label: {en: Decimals of a temperature, ru: Знаков после запятой у температуры},
         holding: "${0x0201 + 11 * (n - 1)}", write: no}
      - {id: dP$n, label: {en: Decimal point, ru: Положение десятичной точки},
         holding: "${0x0202 + 11 * (n - 1)}", write: no}
      - {id: inL$n, label: {en: Bottom of the scale, ru: Нижняя граница шкалы},
         holding: "${0x0203 + 11 * (n - 1)}", type: i16, scale: 10^-dP$n, write: no}
      - {id: inH$n, label: {en: Top of the scale, ru: Верхняя граница шкалы},
         holding: "${0x0204 + 11 * (n - 1)}", type: i16, scale: 10^-dP$n, write: no}
      - {id: SH$n, label: {en: Offset correction, ru: Сдвиг характеристики},
         holding: "${0x0205 + 11 * (n - 1)}", type: i16, scale: 10^-dP$n, write: no}
      - {id: KU$n, label: {en: Slope correction, ru: Наклон характеристики},
         holding: "${0x0206 + 11 * (n - 1)}", scale: 0.001, write: no}
      - {id: Fb$n, label: {en: Filter band, ru: Полоса фильтра},
         holding: "${0x0207 + 11 * (n - 1)}", scale: 10^-dP$n, write: no}
      - {id: inF$n, label: {en: Filter time constant, ru: Постоянная времени фильтра},
         holding: "${0x0208 + 11 * (n - 1)}", unit: *seconds, write: no}
      - {id: Sqr$n, label: {en: Square root, ru: Извлечение корня},
         holding: "${0x0209 + 11 * (n - 1)}", options: *offOn, write: no}
  - label: {en: About, ru: О приборе}
    items:
      - {id: DEV, label: {en: Model, ru: Тип прибора},
         role: info, holding: 0x1000, type: text, length: 8, encoding: windows-1251, default: ТРМ200}
      - {id: VER, label: {en: Firmware, ru: Версия ПО}, role: info, holding: 0x1004, type: text, length: 8}
