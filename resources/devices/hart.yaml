# Any HART 5, 6 or 7 transmitter: the universal and common-practice commands. Bytes count from the start of a
# reply's data; before them are the polling address that answered (-3), the response code and the device status.
# Variable codes 246 to 249 stand for PV to QV; the master finds the device variable behind one where it must.
format: 1
id: hart
name: HART
title: {en: Smart transmitter, ru: Интеллектуальный датчик}
standing: manual
sources: [HCF_SPEC-151 rev. 8.0, github.com/FieldCommGroup/hipflowapp, github.com/cisagov/icsnpp-hart-ip]

line:
  protocols: [hart]
  baud: 1200
  format: 8O1
  address: 0
  timeout: 600 # A reply starts within 257 ms; the rest is for USB modems and gateways.
  retries: 3
  poll: 1000

recognise:
  - [{code: 0, byte: 0, equals: 254}]
identity: [tag, descriptor]
serial: [deviceId, manufacturer, deviceType] # A device id is unique only within its maker and type.
model: {maker: [manufacturer, manufacturer7], name: model}
main_value: PV
not_backed_up:
  en: What only the maker's own commands reach, such as the sensor type or a low-flow cut-off, is not in a backup, nor are the trims and burst mode.
  ru: В копию не входит то, что доступно только командам изготовителя (например, тип сенсора или отсечка расхода), а также подстройки и пакетный режим.

shared:
  - &milliampere {en: mA, ru: мА}
  - &second {en: s, ru: с}
  - &write-tags {code: 18, data: [tag, descriptor, date]}
  - &write-range {code: 35, data: [unit, URV, LRV]}
  - &write-mapping {code: 51, data: [PV.code, SV.code, TV.code, QV.code]}
  - &read-slots {code: 9, data: [246, 247, 248, 249]}
  - &read-last-trim {code: 80, data: [246]}
  - &read-guidelines {code: 81, data: [246]}
  - &pv-class "has(class) ? class : 0"
  - &current-changes {warn: {en: The loop current will change., ru: Ток в петле изменится.}}
  - &empty-range {when: URV == LRV, refuse: {en: The range would be empty., ru: Диапазон оказался бы пустым.}}
  # Many transmitters take a smaller span with a warning, so a backup may hold one.
  - &small-span
    when: >-
      has(minSpan) && has(sensor.unit) &&
      abs(hart_convert(URV, unit, sensor.unit) - hart_convert(LRV, unit, sensor.unit)) < 0.9999 * minSpan
    confirm:
      en: The span is below the sensor's least span. The instrument may refuse it, and will not keep its accuracy.
      ru: Ширина диапазона меньше наименьшей для сенсора. Прибор может её отклонить и не сохранит свою точность.
  - &beyond-sensor {en: It is beyond the sensor's limits., ru: Значение выходит за пределы сенсора.}
  - &rated-bad {en: The instrument rates this value as bad., ru: Прибор оценивает это значение как недостоверное.}
  - &rated-poor {en: The instrument rates this value as of poor accuracy., ru: Прибор оценивает точность этого значения как низкую.}
  - &rated-fixed {en: It is forced and does not follow the process., ru: Значение задано принудительно и не следует за процессом.}
  - &qualities {0: {en: bad, ru: недостоверно}, 1: {en: poor, ru: низкая точность}, 2: {en: forced, ru: задано принудительно}, 3: {en: good, ru: достоверно}}
  - &limit-states {0: {en: none, ru: нет}, 1: {en: low, ru: снизу}, 2: {en: high, ru: сверху}, 3: {en: constant, ru: постоянно}}
  - &not-rated {en: The instrument does not rate this variable., ru: Прибор не сообщает качество этой величины.}
  - &variable-codes
    en: The number of a device variable, as the maker's manual gives it; 250 for none.
    ru: Номер переменной прибора по руководству изготовителя; 250 — не используется.
  - &no-yes {0: {en: "No", ru: Нет}, 1: {en: "Yes", ru: Да}}
  - &malfunction {when: "bit(status, 7)", warn: {en: The instrument reports a malfunction., ru: Прибор сообщает о неисправности.}}
  - &other-out-of-limits
    when: bit(status, 1)
    warn: {en: A variable other than PV is out of its limits., ru: Одна из неосновных величин вне пределов.}
  - &leaves-process
    en: The loop current stops following the process meanwhile. Put any controller that uses it in manual.
    ru: На это время ток перестанет следовать за процессом. Переведите регулятор, который его использует, в ручной режим.
  - &release [{send: {code: 40, data: [0, 0, 0, 0]}}]
  - &type-measured {en: "Type the current that the reference meter shows.", ru: Введите ток по эталонному миллиамперметру.}
  - &trimmed {en: "Does the meter now show the right current?", ru: "Теперь миллиамперметр показывает нужный ток?"}

menu:
  - label: {en: Process, ru: Процесс}
    items:
      - id: PV
        label: {en: Primary variable, ru: Основная величина}
        role: live
        sensor: [class, sensor.serial, LSL, USL, damping]
        request: {code: 3}
        byte: 5
        type: f32
        hart_unit: PV.unit
        hart_class: "has(PV.class) ? PV.class : 0"
        decimals: 3
        doubts: &disown-pv
          - {when: "bit(status, 7)", fault: {en: The instrument reports a malfunction., ru: Прибор сообщает о неисправности.}}
          - {when: "bit(status, 0)", fault: {en: The value is beyond the sensor's limits., ru: Значение вне пределов сенсора.}}
          - {when: response == 8, warn: {en: The instrument says that it is not up to date., ru: "Прибор сообщает, что значение устарело."}}
          - {when: "has(PV.quality) && PV.quality == 0", fault: *rated-bad}
          - {when: "has(PV.quality) && PV.quality == 1", fault: *rated-poor}
          - {when: "has(PV.quality) && PV.quality == 2", warn: *rated-fixed}
      - id: SV
        label: {en: Secondary variable, ru: Вторая величина}
        role: live
        request: {code: 3}
        byte: 10
        type: f32
        hart_unit: SV.unit
        hart_class: "has(SV.class) ? SV.class : 0"
        decimals: 3
        doubts:
          - *malfunction
          - *other-out-of-limits
          - {when: "has(SV.quality) && SV.quality == 0", fault: *rated-bad}
          - {when: "has(SV.quality) && SV.quality == 1", fault: *rated-poor}
          - {when: "has(SV.quality) && SV.quality == 2", warn: *rated-fixed}
      - id: TV
        label: {en: Third variable, ru: Третья величина}
        role: live
        request: {code: 3}
        byte: 15
        type: f32
        hart_unit: TV.unit
        hart_class: "has(TV.class) ? TV.class : 0"
        decimals: 3
        doubts:
          - *malfunction
          - *other-out-of-limits
          - {when: "has(TV.quality) && TV.quality == 0", fault: *rated-bad}
          - {when: "has(TV.quality) && TV.quality == 1", fault: *rated-poor}
          - {when: "has(TV.quality) && TV.quality == 2", warn: *rated-fixed}
      - id: QV
        label: {en: Fourth variable, ru: Четвёртая величина}
        role: live
        request: {code: 3}
        byte: 20
        type: f32
        hart_unit: QV.unit
        hart_class: "has(QV.class) ? QV.class : 0"
        decimals: 3
        doubts:
          - *malfunction
          - *other-out-of-limits
          - {when: "has(QV.quality) && QV.quality == 0", fault: *rated-bad}
          - {when: "has(QV.quality) && QV.quality == 1", fault: *rated-poor}
          - {when: "has(QV.quality) && QV.quality == 2", warn: *rated-fixed}
      - id: current
        label: {en: Loop current, ru: Ток в петле}
        role: live
        request: {code: 3}
        type: f32
        unit: *milliampere
        decimals: 3
        doubts:
          - {when: "bit(status, 3)", warn: {en: It is fixed and does not follow the process., ru: Ток зафиксирован и не следует за процессом.}}
          - {when: "bit(status, 2)", warn: {en: It is saturated., ru: Ток в насыщении.}}
      - id: percent
        label: {en: Percent of range, ru: Процент диапазона}
        role: live
        request: {code: 2}
        byte: 4
        type: f32
        unit: "%"
        decimals: 2
        doubts: *disown-pv
      - {id: status, label: {en: Device status, ru: Состояние}, role: live, request: {code: 3}, byte: -1, type: u8,
         options: {0: {en: no errors, ru: нет ошибок}}, flags: hart_status}

  - label: {en: Output, ru: Выход}
    items:
      - id: unit
        label: {en: Unit, ru: Единица измерения}
        help: {en: The instrument converts its range to the new unit itself., ru: Прибор сам пересчитывает диапазон в новую единицу.}
        request: {code: 15}
        byte: 2
        type: u8
        options: hart_units
        hart_class: *pv-class
        write: {code: 44, data: [unit]}
      # No common command sets the two units apart, so a restore can only say that they differed.
      - {id: ownUnit, label: {en: "Unit of PV, where it differs", ru: "Единица PV, если она другая"}, request: {code: 3}, byte: 4, type: u8,
         options: hart_units, hart_class: *pv-class,
         doubts: [{when: ownUnit == unit, absent: {en: PV is in the unit of the range., ru: PV выражена в единице диапазона.}}]}
      - id: LRV
        label: {en: Value at 4 mA, ru: Значение при 4 мА}
        request: {code: 15}
        byte: 7
        type: f32
        hart_unit: unit
        hart_class: *pv-class
        write: *write-range
        rules:
          - *empty-range
          - when: >-
              has(LSL) && has(USL) && has(sensor.unit) && USL > LSL &&
              abs(2 * hart_convert(LRV, unit, sensor.unit) - USL - LSL) > 1.0001 * (USL - LSL)
            refuse: *beyond-sensor
          - *small-span
          - *current-changes
      - id: URV
        label: {en: Value at 20 mA, ru: Значение при 20 мА}
        help: {en: It may be below the value at 4 mA., ru: Может быть меньше значения при 4 мА.}
        request: {code: 15}
        byte: 3
        type: f32
        hart_unit: unit
        hart_class: *pv-class
        write: *write-range
        rules:
          - *empty-range
          - when: >-
              has(LSL) && has(USL) && has(sensor.unit) && USL > LSL &&
              abs(2 * hart_convert(URV, unit, sensor.unit) - USL - LSL) > 1.0001 * (USL - LSL)
            refuse: *beyond-sensor
          - *small-span
          - *current-changes
      - id: damping
        label: {en: Damping, ru: Время демпфирования}
        request: {code: 15}
        byte: 11
        type: f32
        unit: *second
        min: 0
        write: {code: 34, data: [damping]}
        # FieldComm's reference device sends 2.14e9, which is "no value" converted as an integer.
        doubts:
          - when: damping < 0 || damping > 3600
            absent: {en: The instrument reports an impossible damping., ru: Прибор сообщает недопустимое время демпфирования.}
      - {id: alarm, label: {en: Current on failure, ru: Ток при отказе}, request: {code: 15}, byte: 0, type: u8, other_codes: yes,
         options: {0: {en: High, ru: Высокий}, 1: {en: Low, ru: Низкий}, 239: {en: Held, ru: Последнее значение}, 250: "—", 251: "—"}}
      - id: transfer
        label: {en: Transfer function, ru: Функция преобразования}
        request: {code: 15}
        byte: 1
        type: u8
        options:
          0: {en: Linear, ru: Линейная}
          1: {en: Square root, ru: Квадратный корень}
          2: {en: Root of the third power, ru: Корень из третьей степени}
          3: {en: Root of the fifth power, ru: Корень из пятой степени}
          4: {en: Special curve, ru: Специальная характеристика}
          5: {en: Square, ru: Квадрат}
          250: "—"
          251: "—"
        other_codes: yes
        write: {code: 47, data: [transfer]}
        rules: [*current-changes]
      - {id: protected, label: {en: Write protection, ru: Защита от записи}, role: info, request: {code: 15}, byte: 15, type: u8,
         options: {0: {en: "Off", ru: Выключена}, 1: {en: "On", ru: Включена}, 250: "—", 251: {en: None, ru: Нет}}}

  - label: {en: Variables, ru: Переменные}
    items:
      - {id: PV.code, label: {en: Variable mapped to PV, ru: Переменная в PV}, help: *variable-codes, request: {code: 50}, byte: 0, type: u8,
         write: *write-mapping, rules: [*current-changes]}
      - {id: SV.code, label: {en: Variable mapped to SV, ru: Переменная в SV}, help: *variable-codes, request: {code: 50}, byte: 1, type: u8,
         write: *write-mapping}
      - {id: TV.code, label: {en: Variable mapped to TV, ru: Переменная в TV}, help: *variable-codes, request: {code: 50}, byte: 2, type: u8,
         write: *write-mapping}
      - {id: QV.code, label: {en: Variable mapped to QV, ru: Переменная в QV}, help: *variable-codes, request: {code: 50}, byte: 3, type: u8,
         write: *write-mapping}
      - {id: PV.quality, label: {en: Quality of PV, ru: Качество PV}, role: info, request: *read-slots, byte: 8, type: u8, bits: 6..7,
         options: *qualities, doubts: &pv-not-rated [{when: slotUnit == 250, absent: *not-rated}]}
      - {id: PV.limited, label: {en: PV is limited, ru: Ограничение PV}, role: info, request: *read-slots, byte: 8, type: u8, bits: 4..5,
         options: *limit-states, doubts: *pv-not-rated}
      - {id: SV.quality, label: {en: Quality of SV, ru: Качество SV}, role: info, request: *read-slots, byte: 16, type: u8, bits: 6..7,
         options: *qualities, doubts: &sv-not-rated [{when: slotUnit == 250 || has(SV.unit) == 0 || SV.unit == 250, absent: *not-rated}]}
      - {id: SV.limited, label: {en: SV is limited, ru: Ограничение SV}, role: info, request: *read-slots, byte: 16, type: u8, bits: 4..5,
         options: *limit-states, doubts: *sv-not-rated}
      - {id: TV.quality, label: {en: Quality of TV, ru: Качество TV}, role: info, request: *read-slots, byte: 24, type: u8, bits: 6..7,
         options: *qualities, doubts: &tv-not-rated [{when: slotUnit == 250 || has(TV.unit) == 0 || TV.unit == 250, absent: *not-rated}]}
      - {id: TV.limited, label: {en: TV is limited, ru: Ограничение TV}, role: info, request: *read-slots, byte: 24, type: u8, bits: 4..5,
         options: *limit-states, doubts: *tv-not-rated}
      - {id: QV.quality, label: {en: Quality of QV, ru: Качество QV}, role: info, request: *read-slots, byte: 32, type: u8, bits: 6..7,
         options: *qualities, doubts: &qv-not-rated [{when: slotUnit == 250 || has(QV.unit) == 0 || QV.unit == 250, absent: *not-rated}]}
      - {id: QV.limited, label: {en: QV is limited, ru: Ограничение QV}, role: info, request: *read-slots, byte: 32, type: u8, bits: 4..5,
         options: *limit-states, doubts: *qv-not-rated}

  - label: {en: Labels, ru: Обозначения}
    items:
      - {id: tag, label: {en: Tag, ru: Тег}, unique: yes, request: {code: 13}, type: packed, length: 8, write: *write-tags,
         help: {en: Up to 8 Latin capitals and digits., ru: До 8 латинских заглавных букв и цифр.}}
      - {id: longTag, label: {en: Long tag, ru: Длинный тег}, unique: yes, request: {code: 20}, type: text, length: 32,
         help: {en: From HART 6 on; up to 32 Latin characters., ru: Начиная с HART 6; до 32 латинских знаков.},
         write: {code: 22, data: [longTag]}}
      - {id: descriptor, label: {en: Descriptor, ru: Дескриптор}, unique: yes, request: {code: 13}, byte: 6, type: packed, length: 16, write: *write-tags}
      - {id: date, label: {en: Date, ru: Дата}, request: {code: 13}, byte: 18, type: date, write: *write-tags,
         help: {en: Any date that you want it to keep., ru: "Любая дата, которую нужно хранить в приборе."}}
      - {id: message, label: {en: Message, ru: Сообщение}, request: {code: 12}, type: packed, length: 32, write: {code: 17, data: [message]}}
      - {id: assembly, label: {en: Final assembly number, ru: Номер сборки}, role: calibration, request: {code: 16}, type: u24,
         write: {code: 19, data: [assembly]}}

  - label: {en: Sensor, ru: Сенсор}
    items:
      - {id: sensor.serial, label: {en: Serial number, ru: Заводской номер сенсора}, role: info, request: {code: 14}, type: u24}
      - {id: sensor.unit, label: {en: Unit of the limits, ru: Единица пределов}, role: info, request: {code: 14}, byte: 3, type: u8,
         options: hart_units, hart_class: *pv-class}
      - id: class
        label: {en: What it measures, ru: Измеряемая величина}
        role: info
        request: {code: 8}
        type: u8
        options: &classes
          0: {en: not stated, ru: не указана}
          64: {en: temperature, ru: температура}
          65: {en: pressure, ru: давление}
          66: {en: volume flow, ru: объёмный расход}
          67: {en: velocity, ru: скорость}
          68: {en: volume, ru: объём}
          69: {en: length, ru: длина}
          71: {en: mass, ru: масса}
          72: {en: mass flow, ru: массовый расход}
          73: {en: density, ru: плотность}
          81: {en: analytical, ru: состав}
          90: {en: concentration, ru: концентрация}
          250: "—"
      - {id: LSL, label: {en: Lower limit, ru: Нижний предел}, role: info, request: {code: 14}, byte: 8, type: f32,
         hart_unit: sensor.unit, hart_class: *pv-class}
      - {id: USL, label: {en: Upper limit, ru: Верхний предел}, role: info, request: {code: 14}, byte: 4, type: f32,
         hart_unit: sensor.unit, hart_class: *pv-class}
      - {id: minSpan, label: {en: Least span, ru: Наименьшая ширина диапазона}, role: info, request: {code: 14}, byte: 12, type: f32,
         hart_unit: sensor.unit, hart_class: *pv-class}

  - label: {en: Sensor trim, ru: Подстройка сенсора}
    items:
      - {id: trim.points, label: {en: Points that can be trimmed, ru: Подстраиваемые точки}, role: info, request: *read-guidelines, byte: 1, type: u8,
         options: {0: {en: none, ru: нет}, 1: {en: lower, ru: нижняя}, 2: {en: upper, ru: верхняя}, 3: {en: lower and upper, ru: нижняя и верхняя}}}
      - {id: trim.unit, label: {en: Unit of the trim, ru: Единица подстройки}, role: info, request: *read-guidelines, byte: 2, type: u8,
         options: hart_units, hart_class: *pv-class}
      - {id: trim.lowerMin, label: {en: "Lower point, at least", ru: "Нижняя точка, не менее"}, role: info, request: *read-guidelines,
         byte: 3, type: f32, hart_unit: trim.unit, hart_class: *pv-class}
      - {id: trim.lowerMax, label: {en: "Lower point, at most", ru: "Нижняя точка, не более"}, role: info, request: *read-guidelines,
         byte: 7, type: f32, hart_unit: trim.unit, hart_class: *pv-class}
      - {id: trim.upperMin, label: {en: "Upper point, at least", ru: "Верхняя точка, не менее"}, role: info, request: *read-guidelines,
         byte: 11, type: f32, hart_unit: trim.unit, hart_class: *pv-class}
      - {id: trim.upperMax, label: {en: "Upper point, at most", ru: "Верхняя точка, не более"}, role: info, request: *read-guidelines,
         byte: 15, type: f32, hart_unit: trim.unit, hart_class: *pv-class}
      - {id: trim.distance, label: {en: Least distance between them, ru: Наименьшее расстояние между ними}, role: info, request: *read-guidelines,
         byte: 19, type: f32, hart_unit: trim.unit, hart_class: *pv-class}
      - {id: trim.lastUnit, label: {en: Unit of the last trim, ru: Единица последней подстройки}, role: info, request: *read-last-trim, byte: 1,
         type: u8, options: hart_units, hart_class: *pv-class}
      - {id: trim.lower, label: {en: Last lower point, ru: Последняя нижняя точка}, role: info, request: *read-last-trim, byte: 2, type: f32,
         hart_unit: trim.lastUnit, hart_class: *pv-class}
      - {id: trim.upper, label: {en: Last upper point, ru: Последняя верхняя точка}, role: info, request: *read-last-trim, byte: 6, type: f32,
         hart_unit: trim.lastUnit, hart_class: *pv-class}

  - label: {en: Communication, ru: Связь}
    items:
      - id: pollAddress
        label: {en: Polling address, ru: Адрес опроса}
        help:
          en: 0 for a loop of its own. HART 5 takes up to 15, and with any but 0 holds the loop at 4 mA.
          ru: 0 для отдельной петли. В HART 5 допустимы адреса до 15, и при любом, кроме 0, ток держится на 4 мА.
        role: line
        request: {code: 0}
        byte: -3
        type: u8
        min: 0
        max: "revision > 5 ? 63 : 15"
        write: &write-polling {code: 6, data: [pollAddress, "loopMode?"]}
        link: {sets: address}
        doubts: [{when: pollAddress == 255, absent: {en: It was reached by its long address., ru: Связь установлена по длинному адресу.}}]
        rules:
          - when: pollAddress != 0 && revision <= 5
            warn: {en: The loop current will stay at 4 mA., ru: Ток в петле будет держаться на 4 мА.}
      - id: loopMode
        label: {en: Loop current, ru: Токовый выход}
        help: {en: From HART 6 on. Switch it off on a multidrop loop., ru: Начиная с HART 6. В многоточечной петле его выключают.}
        role: line
        request: {code: 7}
        byte: 1
        type: u8
        options: {0: {en: "Off", ru: Выключен}, 1: {en: "On", ru: Включён}}
        write: *write-polling
        rules: [*current-changes]
      - {id: preambles, label: {en: Preambles in replies, ru: Преамбул в ответе}, role: command, type: u8, min: 5, max: 20,
         write: {code: 59, data: [preambles]}}
      - {id: burst, label: {en: Burst mode, ru: Пакетный режим}, role: info, request: {code: 105}, type: u8,
         help: &by-action {en: Switched on the page Actions., ru: Переключается на вкладке «Действия».},
         options: {0: {en: "Off", ru: Выключен}, 1: {en: "On", ru: Включён}, 250: "—", 251: "—"}}
      - id: lockState
        label: {en: Lock, ru: Блокировка}
        help: *by-action
        role: info
        request: {code: 76}
        type: u8
        options: {0: {en: not locked, ru: нет}}
        flags:
          0: {en: locked, ru: заблокирован}
          1: {en: also after a loss of power, ru: и после отключения питания}
          2: {en: by the primary master, ru: первичным мастером}

  - label: {en: Identity, ru: Идентификация}
    items:
      - {id: revision, label: {en: HART revision, ru: Версия HART}, role: info, request: {code: 0}, byte: 4, type: u8}
      - {id: manufacturer, label: {en: Manufacturer, ru: Изготовитель}, role: info, request: {code: 0}, byte: 1, type: u8, options: hart_makers,
         visible: revision < 7}
      - {id: deviceType, label: {en: Device type, ru: Тип устройства}, role: info, request: {code: 0}, byte: 2, type: u8, visible: revision < 7}
      - {id: manufacturer7, label: {en: Manufacturer, ru: Изготовитель}, role: info, request: {code: 0}, byte: 17, options: hart_makers,
         visible: revision >= 7}
      - {id: model, label: {en: Model, ru: Модель}, role: info, request: {code: 0}, byte: 1, options: hart_models}
      - {id: deviceType7, label: {en: Expanded device type, ru: Расширенный тип устройства}, role: info, request: {code: 0}, byte: 1, visible: revision >= 7}
      - {id: deviceId, label: {en: Device id, ru: Идентификатор устройства}, role: info, request: {code: 0}, byte: 9, type: u24}
      - {id: deviceRevision, label: {en: Device revision, ru: Версия устройства}, role: info, request: {code: 0}, byte: 5, type: u8}
      - {id: software, label: {en: Software revision, ru: Версия ПО}, role: info, request: {code: 0}, byte: 6, type: u8}
      - {id: hardware, label: {en: Hardware revision, ru: Версия аппаратуры}, role: info, request: {code: 0}, byte: 7, type: u8, bits: 3..7}
      - {id: changes, label: {en: Configuration changes, ru: Счётчик изменений}, role: info, request: {code: 0}, byte: 14, visible: revision >= 6}

  - label: {en: More status, ru: Дополнительное состояние}
    items:
      - {id: ownStatus, label: {en: The maker's own bytes, ru: Байты изготовителя}, role: info, request: {code: 48}, type: hex, length: 6}
      - id: extendedStatus
        label: {en: Extended status, ru: Расширенное состояние}
        role: info
        request: {code: 48}
        byte: 6
        type: u8
        visible: revision >= 6
        options: {0: {en: no errors, ru: нет ошибок}}
        flags:
          0: {en: maintenance required, ru: нужно обслуживание}
          1: {en: variable alert, ru: тревога по величине}
          2: {en: critical power failure, ru: критический отказ питания}
          3: {en: failure, ru: отказ}
          4: {en: out of specification, ru: вне спецификации}
          5: {en: function check, ru: проверка функций}
      - id: standardStatus
        label: {en: Standardized status, ru: Стандартное состояние}
        role: info
        request: {code: 48}
        byte: 8
        type: u8
        visible: revision >= 7
        options: {0: {en: no errors, ru: нет ошибок}}
        flags:
          0: {en: a variable is simulated, ru: величина имитируется}
          1: {en: non-volatile memory defect, ru: дефект постоянной памяти}
          2: {en: volatile memory defect, ru: дефект оперативной памяти}
          3: {en: watchdog reset, ru: сброс сторожевым таймером}
          4: {en: supply out of range, ru: питание вне допуска}
          5: {en: environment out of range, ru: условия вне допуска}
          6: {en: electronics defect, ru: дефект электроники}
          7: {en: configuration locked, ru: настройки заблокированы}
      - {id: response, label: {en: Response code of command 3, ru: Код ответа на команду 3}, role: info, request: {code: 3}, byte: -2, type: u8}
      - {id: PV.unit, label: {en: Unit of PV, ru: Единица PV}, role: info, request: {code: 3}, byte: 4, type: u8, options: hart_units,
         hart_class: "has(PV.class) ? PV.class : 0"}
      - {id: SV.unit, label: {en: Unit of SV, ru: Единица SV}, role: info, request: {code: 3}, byte: 9, type: u8, options: hart_units,
         hart_class: "has(SV.class) ? SV.class : 0"}
      - {id: TV.unit, label: {en: Unit of TV, ru: Единица TV}, role: info, request: {code: 3}, byte: 14, type: u8, options: hart_units,
         hart_class: "has(TV.class) ? TV.class : 0"}
      - {id: QV.unit, label: {en: Unit of QV, ru: Единица QV}, role: info, request: {code: 3}, byte: 19, type: u8, options: hart_units,
         hart_class: "has(QV.class) ? QV.class : 0"}
      - {id: PV.class, label: {en: Quantity of PV, ru: Род величины PV}, role: info, request: *read-slots, byte: 2, type: u8, options: *classes}
      - {id: SV.class, label: {en: Quantity of SV, ru: Род величины SV}, role: info, request: *read-slots, byte: 10, type: u8, options: *classes}
      - {id: TV.class, label: {en: Quantity of TV, ru: Род величины TV}, role: info, request: *read-slots, byte: 18, type: u8, options: *classes}
      - {id: QV.class, label: {en: Quantity of QV, ru: Род величины QV}, role: info, request: *read-slots, byte: 26, type: u8, options: *classes}
      - {id: slotUnit, label: {en: Unit of PV in command 9, ru: Единица PV в команде 9}, role: info, request: *read-slots, byte: 3, type: u8}

actions:
  - id: loop_test
    label: {en: Test the loop, ru: Проверить петлю}
    help: {en: "Holds the current at a value, then releases it.", ru: "Фиксирует заданный ток, а затем снимает фиксацию."}
    confirm: *leaves-process
    arguments:
      - {id: mA, label: {en: Current, ru: Ток}, type: f32, unit: *milliampere, min: 3.5, max: 23, default: 12}
      - {id: seconds, label: {en: "Duration (0 = until you answer)", ru: "Длительность (0 — до вашего ответа)"}, unit: *second, min: 0, max: 3600, default: 0}
    steps:
      - send: {code: 40, data: [mA]}
      - check: abs(current - mA) < 0.05
        else: {en: The instrument does not hold this current., ru: Прибор не выдаёт заданный ток.}
      - {when: seconds > 0, wait: seconds}
      - when: seconds == 0
        ask: {en: "The current is fixed. Does the receiving system show it?", ru: "Ток зафиксирован. Принимающая система показывает его?"}
        show: [current]
    finally: *release
  - id: trim_4ma
    label: {en: Trim 4 mA, ru: Подстроить 4 мА}
    help: {en: Needs a reference meter in the loop., ru: В петлю нужно включить эталонный миллиамперметр.}
    confirm: *leaves-process
    arguments: [{id: measured, label: {en: Measured, ru: Измерено}, type: f32, unit: *milliampere, min: 3.5, max: 4.5}]
    steps:
      - send: {code: 40, data: [0x40, 0x80, 0, 0]}
      - {ask: *type-measured, for: measured}
      - send: {code: 45, data: [measured]}
      - ask: *trimmed
    finally: *release
  - id: trim_20ma
    label: {en: Trim 20 mA, ru: Подстроить 20 мА}
    help: {en: Trim 4 mA first., ru: Сначала подстройте 4 мА.}
    confirm: *leaves-process
    arguments: [{id: measured, label: {en: Measured, ru: Измерено}, type: f32, unit: *milliampere, min: 19, max: 21}]
    steps:
      - send: {code: 40, data: [0x41, 0xA0, 0, 0]}
      - {ask: *type-measured, for: measured}
      - send: {code: 46, data: [measured]}
      - ask: *trimmed
    finally: *release
  - id: zero
    label: {en: Zero the sensor, ru: Установить ноль сенсора}
    help: {en: The present input becomes zero. The range stays., ru: Текущий вход принимается за ноль. Диапазон не меняется.}
    confirm: {en: This changes the sensor's calibration. The input must be truly zero now., ru: Калибровка сенсора изменится. На входе сейчас должен быть истинный ноль.}
    steps: [{send: {code: 43}}]
    show: [PV]
  - id: trim_lower
    label: {en: Trim the sensor's lower point, ru: Подстроить нижнюю точку сенсора}
    help: &trim-help
      en: Apply a known value, let it settle and type it. Verify does the whole calibration, with a protocol.
      ru: Подайте известное значение, дождитесь установления и введите его. Всю калибровку с протоколом выполняет «Поверка».
    when: has(trim.points) && bit(trim.points, 0)
    confirm: &changes-calibration {en: This changes the sensor's calibration., ru: Калибровка сенсора изменится.}
    arguments: &applied [{id: applied, label: {en: Applied value, ru: Поданное значение}, type: f32}]
    steps:
      - {ask: &type-applied {en: "Type the value that is now applied, in the unit of the trim.", ru: Введите поданное значение в единице подстройки.},
         for: applied, show: [trim.unit]}
      - check: (has(trim.lowerMin) == 0 || applied >= trim.lowerMin) && (has(trim.lowerMax) == 0 || applied <= trim.lowerMax)
        else: &outside-guidelines
          en: The applied value is outside the instrument's guidelines for this trim point.
          ru: Поданное значение выходит за пределы, которые прибор допускает для этой точки подстройки.
      - send: {code: 82, data: [246, 1, trim.unit, applied]}
    show: [PV]
  - id: trim_upper
    label: {en: Trim the sensor's upper point, ru: Подстроить верхнюю точку сенсора}
    help: *trim-help
    when: has(trim.points) && bit(trim.points, 1)
    confirm: *changes-calibration
    arguments: *applied
    steps:
      - {ask: *type-applied, for: applied, show: [trim.unit]}
      - check: >-
          (has(trim.upperMin) == 0 || applied >= trim.upperMin) && (has(trim.upperMax) == 0 || applied <= trim.upperMax) &&
          (has(trim.lower) == 0 || has(trim.distance) == 0 || applied - trim.lower >= trim.distance)
        else: *outside-guidelines
      - send: {code: 82, data: [246, 2, trim.unit, applied]}
    show: [PV]
  - id: factory_trim
    label: {en: Recall the factory's sensor trim, ru: Вернуть заводскую подстройку сенсора}
    when: has(trim.points) && trim.points > 0
    confirm: *changes-calibration
    steps: [{send: {code: 83, data: [246]}}]
    show: [PV]
  - id: set_lower
    label: {en: Take the present value for 4 mA, ru: Принять текущее значение за 4 мА}
    help: {en: The span is kept., ru: Ширина диапазона сохраняется.}
    confirm: {en: The range and the loop current will change., ru: Диапазон и ток в петле изменятся.}
    steps: [{send: {code: 37}}]
    show: [LRV, URV]
  - id: set_upper
    label: {en: Take the present value for 20 mA, ru: Принять текущее значение за 20 мА}
    confirm: {en: The range and the loop current will change., ru: Диапазон и ток в петле изменятся.}
    steps: [{send: {code: 36}}]
    show: [LRV, URV]
  - id: self_test
    label: {en: Run the self-test, ru: Запустить самотестирование}
    confirm: &goes-silent {en: "The instrument may fall silent for a while, and its current may change.", ru: "Прибор может на время перестать отвечать, а его ток — измениться."}
    steps: [{send: {code: 41, silence: 120}}]
    show: [status]
  - id: reset
    label: {en: Restart the instrument, ru: Перезапустить прибор}
    help: {en: Its settings stay., ru: Настройки сохраняются.}
    confirm: *goes-silent
    steps: [{send: {code: 42, silence: 120}}]
  - id: clear_changed
    label: {en: Clear the flag of changed configuration, ru: Сбросить признак изменения настроек}
    steps: [{when: revision < 7, send: {code: 38}}, {when: revision >= 7, send: {code: 38, words: [changes]}}]
    show: [status]
  - id: force
    label: {en: Force a variable, ru: Задать величину принудительно}
    help: {en: "The instrument reports this value, in the variable's own unit, until you answer.", ru: "До вашего ответа прибор выдаёт это значение, в единице самой величины."}
    when: revision >= 6
    confirm:
      en: The variable stops following the process meanwhile, and with PV so does the loop current. Put any controller that uses it in manual.
      ru: На это время величина перестанет следовать за процессом, а вместе с PV и ток. Переведите регулятор в ручной режим.
    arguments:
      - {id: variable, label: {en: Variable, ru: Величина}, type: u8, options: {246: PV, 247: SV, 248: TV, 249: QV}, default: 246}
      - {id: value, label: {en: Value, ru: Значение}, type: f32}
    steps:
      - send:
          code: 79
          data:
            - variable
            - 1
            - &forced-unit
              "variable == 246 ? PV.unit : variable == 247 && has(SV.unit) ? SV.unit :
               variable == 248 && has(TV.unit) ? TV.unit : variable == 249 && has(QV.unit) ? QV.unit : 250"
            - value
            - 0x80
      - ask: {en: "The variable is forced. Does the receiving system show it?", ru: "Величина задана. Принимающая система показывает её?"}
        show: [current]
    finally: [{send: {code: 79, data: [variable, 0, *forced-unit, value, 0xC0]}}]
  - id: lock
    label: {en: Lock the instrument, ru: Заблокировать прибор}
    help: {en: Neither its own keys nor the other master can then change it., ru: "Его нельзя будет изменить ни с клавиатуры, ни с другого мастера."}
    when: has(lockState)
    confirm: {en: Only a master of the same kind as this one can unlock it., ru: "Снять блокировку сможет только мастер того же вида, что и этот."}
    arguments:
      - {id: until, label: {en: Until, ru: До}, type: u8, default: 1,
         options: {1: {en: power is lost, ru: отключения питания}, 2: {en: it is unlocked, ru: снятия блокировки}}}
    steps:
      - send: {code: 71, data: [until]}
      - {check: "has(lockState) && bit(lockState, 0)", else: &not-taken {en: The instrument has not taken the setting., ru: Прибор не принял настройку.}}
    show: [lockState]
  - id: unlock
    label: {en: Unlock the instrument, ru: Снять блокировку}
    when: has(lockState)
    steps:
      - send: {code: 71, data: [0]}
      - {check: "has(lockState) && bit(lockState, 0) == 0", else: *not-taken}
    show: [lockState]
  - id: squawk
    label: {en: Make it signal, ru: Подать сигнал на приборе}
    help: {en: "It signals on its display, so that you can find it.", ru: "Прибор подаёт сигнал на индикаторе, чтобы его можно было найти."}
    when: revision >= 6
    steps:
      - {when: revision < 7, send: {code: 72}}
      - {when: revision >= 7, send: {code: 72, data: [1]}}
      - {when: revision >= 7, ask: {en: "It is signalling. Have you found it?", ru: "Прибор подаёт сигнал. Вы его нашли?"}}
    finally: [{when: revision >= 7, send: {code: 72, data: [0]}}]
  - id: burst_off
    label: {en: Switch burst mode off, ru: Выключить пакетный режим}
    help: {en: The instrument then answers sooner., ru: Прибор станет отвечать быстрее.}
    confirm:
      en: A converter or system that listens to its bursts will get no more values.
      ru: Преобразователь или система, которые принимают его пакеты, перестанут получать значения.
    steps:
      - send: {code: 109, data: [0]}
      - {check: has(burst) == 0 || burst == 0, else: *not-taken}
  - id: burst_on
    label: {en: Switch burst mode on, ru: Включить пакетный режим}
    confirm: {en: Only one instrument on a loop may burst., ru: В пакетном режиме может работать только один прибор в петле.}
    arguments:
      - id: message
        label: {en: What it sends, ru: Что передавать}
        type: u8
        default: 0
        options:
          0: {en: as before, ru: как раньше}
          1: PV
          2: {en: current and percent, ru: ток и процент}
          3: {en: current and all variables, ru: ток и все величины}
    steps:
      - {when: message > 0, send: {code: 108, data: [message]}}
      - send: {code: 109, data: [1]}
      - {check: has(burst) == 0 || burst == 1, else: *not-taken}

procedures:
  - id: input_to_current
    label: {en: From input to current, ru: От входа до токового выхода}
    method: &comparison {en: Direct comparison with the standard, ru: Непосредственное сличение с эталоном}
    help:
      en: >-
        At each point the digital value and the current on a reference meter are both judged, which shows whether the sensor or the
        output is off. Adjustment trims both.
      ru: >-
        В каждой точке оцениваются цифровое значение и ток по эталонному миллиамперметру: видно, что вносит погрешность — сенсор или выход.
        Подстраиваются и сенсор, и выход.
    when: >-
      (has(loopMode) ? loopMode == 1 : has(pollAddress) == 0 || pollAddress == 0) &&
      (has(transfer) == 0 || transfer <= 1 || transfer >= 250)
    # The range, and the trim points nearest to its ends that the instrument's guidelines allow, all in the unit of PV.
    formulas: &planned
      low: hart_convert(LRV, unit, PV.unit)
      high: hart_convert(URV, unit, PV.unit)
      lowerMin: "has(trim.lowerMin) && has(trim.unit) ? hart_convert(trim.lowerMin, trim.unit, PV.unit) : -1e30"
      lowerMax: "has(trim.lowerMax) && has(trim.unit) ? hart_convert(trim.lowerMax, trim.unit, PV.unit) : 1e30"
      upperMin: "has(trim.upperMin) && has(trim.unit) ? hart_convert(trim.upperMin, trim.unit, PV.unit) : -1e30"
      upperMax: "has(trim.upperMax) && has(trim.unit) ? hart_convert(trim.upperMax, trim.unit, PV.unit) : 1e30"
      distance: "has(trim.distance) && has(trim.unit) ? hart_convert(trim.distance, trim.unit, PV.unit) - hart_convert(0, trim.unit, PV.unit) : 0"
      nearLow: min(max(min(low, high), lowerMin), lowerMax)
      upperPoint: min(max(low, high, upperMin, nearLow + distance), upperMax)
      lowerPoint: max(min(nearLow, upperPoint - distance), lowerMin)
      trimPoints: "has(trim.points) && has(lowerPoint) ? mod(trim.points, 4) : 0"
      canZero: trimPoints == 0 && has(hart_convert(1, PV.unit, 12)) && low * high <= 0
      slack: abs(high - low) / 1e6
      applied: "has(trim.unit) ? hart_convert(point.nominal, PV.unit, trim.unit) : point.nominal"
    requires:
      - &convertible
        check: has(low) && has(high)
        else:
          en: The range and PV are in units that cannot be converted. Write the parameter "Unit", which sets both.
          ru: Диапазон и PV выражены в единицах, которые нельзя пересчитать. Запишите параметр «Единица измерения» — он задаёт обе.
      - &short-damping
        check: has(damping) == 0 || damping < 200
        else:
          en: With this much damping each point would take over ten minutes. Lower the damping for the verification.
          ru: При таком демпфировании каждая точка заняла бы больше десяти минут. Уменьшите демпфирование на время поверки.
      - &not-forced
        check: has(PV.quality) == 0 || PV.quality != 2
        else: {en: PV is forced and does not follow the input., ru: Значение PV задано принудительно и не следует за входом.}
      - check: run.adjusting == 0 || channel.all
        else: {en: An adjustment needs both the digital value and the loop current., ru: "Для подстройки нужны и цифровое значение, и ток в петле."}
    arguments:
      - {id: limit, label: &limit-label {en: Limit of reduced error, ru: Предел приведённой погрешности}, type: f32, unit: "%", min: 0.001, max: 10,
         example: 0.2}
      - &sensor-trim {id: sensorTrim, label: {en: Trim the sensor, ru: Подстраивать сенсор}, type: u8, options: *no-yes, default: 1,
                      visible: run.adjusting && (trimPoints > 0 || canZero)}
      - {id: outputTrim, label: {en: Trim the output, ru: Подстраивать выход}, type: u8, options: *no-yes, default: 1, visible: run.adjusting}
    channels:
      - {label: {en: Digital value, ru: Цифровое значение}, reading: PV}
      - label: {en: Loop current, ru: Ток в петле}
        output: {range: [4, 20], unit: *milliampere, square_root: has(transfer) && transfer == 1}
    points: [0, 25, 50, 75, 100]
    both_ways: yes
    settle_s: &settling "1 + 3 * (has(damping) ? damping : 0)"
    inputs: [{range: [low, high], limit: limit}]
    conditions: &conditions
      - {id: temperature, label: {en: Air temperature, ru: Температура воздуха}, unit: °C, usual: 20}
      - {id: humidity, label: {en: Relative humidity, ru: Относительная влажность}, unit: "%", usual: 50}
      - {id: pressure, label: {en: Air pressure, ru: Атмосферное давление}, unit: {en: kPa, ru: кПа}, usual: 100}
    inspection: &inspection [{en: No mechanical damage, ru: Нет механических повреждений}]
    set_up: [{ask: *leaves-process}]
    adjust:
      - &apply-lower {when: "sensorTrim && bit(trimPoints, 0)", apply: lowerPoint}
      - &check-lower {when: "sensorTrim && bit(trimPoints, 0)", check: point.nominal >= lowerMin - slack && point.nominal <= lowerMax + slack,
                      else: *outside-guidelines}
      - &trim-lower {when: "sensorTrim && bit(trimPoints, 0)", send: {code: 82, data: [246, 1, trim.unit, applied], optional: yes}}
      - &apply-upper {when: "sensorTrim && bit(trimPoints, 1)", apply: upperPoint}
      - &check-upper {when: "sensorTrim && bit(trimPoints, 1)", check: point.nominal >= upperMin - slack && point.nominal <= upperMax + slack,
                      else: *outside-guidelines}
      - &trim-upper {when: "sensorTrim && bit(trimPoints, 1)", send: {code: 82, data: [246, 2, trim.unit, applied], optional: yes}}
      - &apply-zero {when: sensorTrim && canZero, apply: 0}
      - &check-zero {when: sensorTrim && canZero, check: abs(point.nominal) <= abs(high - low) * limit / 1000,
                     else: {en: The sensor can be zeroed only at a true zero., ru: Обнулить сенсор можно только при истинном нуле на входе.}}
      - &trim-zero {when: sensorTrim && canZero, send: {code: 43, optional: yes}}
      - {when: outputTrim, send: {code: 40, data: [0x40, 0x80, 0, 0], optional: yes}}
      - {when: step.done, read_output: 4}
      - {when: step.done, send: {code: 45, data: [point.reading], optional: yes}}
      - {when: step.done, send: {code: 40, data: [0x41, 0xA0, 0, 0]}}
      - {when: step.done, read_output: 20}
      - {when: step.done, send: {code: 46, data: [point.reading], optional: yes}}
      - {when: outputTrim, send: {code: 40, data: [0, 0, 0, 0], optional: yes}}
    finally: *release
  - id: range
    label: {en: Over the range, ru: По диапазону}
    method: *comparison
    help:
      en: The digital PV alone, from the value at 4 mA to that at 20 mA. Adjustment trims the sensor.
      ru: Только цифровое значение PV, от значения при 4 мА до значения при 20 мА. Подстраивается сенсор.
    formulas: *planned
    requires:
      - *convertible
      - *short-damping
      - *not-forced
      - check: run.adjusting == 0 || trimPoints > 0 || canZero
        else:
          en: The instrument has no sensor trim among the common commands, so it can only be verified.
          ru: У прибора нет подстройки сенсора общими командами, поэтому его можно только поверить.
    arguments:
      - &limit {id: limit, label: *limit-label, type: f32, unit: "%", min: 0.001, max: 10, example: 0.1}
      - *sensor-trim
    reading: PV
    points: [0, 25, 50, 75, 100]
    both_ways: yes
    settle_s: *settling
    inputs: [{range: [low, high], limit: limit}]
    conditions: *conditions
    inspection: *inspection
    set_up: [{ask: *leaves-process}]
    adjust: [*apply-lower, *check-lower, *trim-lower, *apply-upper, *check-upper, *trim-upper, *apply-zero, *check-zero, *trim-zero]
  - id: loop
    label: {en: Loop current, ru: Ток в петле}
    method: *comparison
    help:
      en: Etalon fixes the current and a reference meter in the loop reads it. Adjustment trims 4 and 20 mA.
      ru: Etalon задаёт ток, а эталонный миллиамперметр в петле его измеряет. Подстраиваются токи 4 и 20 мА.
    arguments: [*limit]
    points: [0, 25, 50, 75, 100]
    inputs: [{range: [4, 20], unit: *milliampere, limit: limit}]
    conditions: *conditions
    inspection: *inspection
    set_up: [{ask: *leaves-process}]
    drive: [{send: {code: 40, data: [point.nominal]}}]
    adjust:
      - apply: 4
      - send: {code: 45, data: [point.reading]}
      - apply: 20
      - send: {code: 46, data: [point.reading]}
    finally: *release

panels:
  - kind: tiles
    label: {en: Measurement, ru: Измерение}
    parts: [{cells: [PV, current, percent]}, {cells: [SV, TV, QV]}, {cells: [status]}]
  - kind: range
    label: {en: Range, ru: Диапазон}
    parts: [{unit: unit, ends: [LRV, URV], limits: [LSL, USL], least_span: minSpan, fields: [transfer, damping], reading: PV}]
  - kind: loop
    label: {en: Loop, ru: Петля}
    parts: [{action: loop_test, steps: [4, 8, 12, 16, 20], reading: current, ends: [LRV, URV], square_root: has(transfer) && transfer == 1}]
