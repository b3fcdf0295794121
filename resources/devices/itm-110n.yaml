# ИТМ-110Н, after its manual: registers from table В.1, menu and factory values from table Г.1.
format: 1
id: itm-110n
name: {en: ITM-110N, ru: ИТМ-110Н}
title: {en: Process indicator, ru: Индикатор технологический}

standing: manual
sources: [ПРМК.421457.031 РЭ]
assumptions:
  - en: Floats are high word first. PV1 and PV2 are checked against their integer copies at every reading.
    ru: Числа с плавающей точкой передаются старшим словом вперёд. PV1 и PV2 при каждом чтении сверяются с их целыми копиями.
  - en: Registers that table В.1 does not list can be read over. After an exception they are stepped around.
    ru: Регистры, которых нет в таблице В.1, можно читать вместе с соседними. После исключения они обходятся.
  - en: Writing 1 to register 217 saves the settings, although table В.1 lists it as read-only.
    ru: Запись 1 в регистр 217 сохраняет настройки, хотя в таблице В.1 он указан только для чтения.
  - en: LNX is in steps of 0.01 %, as in table В.1 and §5.2.3, and SYS.13 in steps of 0.1 °C.
    ru: Шаг LNX равен 0,01 %, как в таблице В.1 и п. 5.2.3, а шаг SYS.13 равен 0,1 °C.
  - en: No register tells of ErrL or ErrH, so a value is faulted when it shows a signal over 10 % outside its range. A linearised one is taken to run on below its first segment.
    ru: Об ошибках ErrL и ErrH не сообщает ни один регистр, поэтому значение недостоверно, если отвечает сигналу, вышедшему за диапазон более чем на 10 %. Считается, что линеаризованная шкала продолжается ниже первого участка.

line:
  protocols: [rtu]
  baud: 115200
  format: 8N1
  address: 1
  timeout: 200 # It answers within 9 ms; the rest is for USB adapters and gateways.
  poll: 250

modbus:
  max_registers: 16 # A longer read is silently cut short.
  write_function: 6
  order: ABCD
  bridge: [17, 181, 183, 185, 187, 189, 191..199, 207]

recognise:
  - [{code: 3, words: [0, 1], byte: 1, equals: 70}, {code: 3, words: [216, 5]}]

main_value: PV1

locks:
  - id: config
    open: LOAD.00 == 1
    unlock: {LOAD.00: 1}
    relock: {LOAD.00: 0}
    advice: {en: Set LOAD.00 to 1 on its panel., ru: Установите LOAD.00 = 1 с его панели.}

save:
  write: {SAVE.01: 1}
  if_refused:
    en: "To keep them, set SAVE.01 to 1 on the panel: hold ○ for 3 s, enter the password 02, and choose the level SAVE."
    ru: "Чтобы сохранить их, установите SAVE.01 = 1 с панели прибора: удерживайте ○ 3 с, введите пароль 02 и выберите уровень SAVE."

shared:
  - &second {en: s, ru: с}
  - &millisecond {en: ms, ru: мс}
  - &step 10^-AIN$n.03
  - &least -9999 * 10^-AIN$n.03
  - &greatest 9999 * 10^-AIN$n.03
  - &thermocouple AIN$n.00 >= 10
  - &fixed-scale
    when: (AIN$n.00 >= 3 && AIN$n.00 <= 8) || AIN$n.00 >= 11
    refuse:
      en: With a temperature sensor the instrument sets the scale and the decimal point itself.
      ru: Для датчика температуры прибор сам задаёт шкалу и положение точки.
  # A linearised block ranges over its table and not over its scale, so types 9 and 10 are left out of such checks.
  - &scale-rules
    - *fixed-scale
    - when: AIN$n.00 != 9 && AIN$n.00 != 10 && ((AIN$n.09 - AIN$n.01) * (AIN$n.09 - AIN$n.02) > 0 || (AIN$n.10 - AIN$n.01) * (AIN$n.10 - AIN$n.02) > 0)
      warn:
        en: The alarm setpoint AIN$n.09 or AIN$n.10 will lie outside the scale.
        ru: Уставка сигнализации AIN$n.09 или AIN$n.10 окажется вне шкалы.
    - repeat: {r: 1..2}
      when: >-
        AIN$n.00 != 9 && AIN$n.00 != 10 && DOT$r.00 >= 1 && DOT$r.00 <= 4 && DOT$r.01 == $n - 1 &&
        ((DOT$r.00 != 1 && (DOT$r.03 - AIN$n.01) * (DOT$r.03 - AIN$n.02) > 0) ||
        (DOT$r.00 != 2 && (DOT$r.04 - AIN$n.01) * (DOT$r.04 - AIN$n.02) > 0))
      warn: {en: A setpoint of relay $r will lie outside the scale., ru: Уставка выхода DO$r окажется вне шкалы.}
  - &one-table
    when: AIN1.06 > 19 && (AIN2.00 == 9 || AIN2.00 == 10)
    refuse:
      en: With more than 19 segments in block 1, block 2 cannot be linearised.
      ru: Если в блоке 1 больше 19 участков, линеаризация блока 2 невозможна.
  - &point-in-use "$n == 2 && AIN1.06 > 19 ? $i + 20 <= AIN1.06 : AIN$n.06 > 0 && $i <= AIN$n.06"
  - &off-on {0: {en: "Off", ru: Выключен}, 1: {en: "On", ru: Включён}}
  - &panel-only {en: Set only on the panel., ru: Задаётся только с панели прибора.}
  - &raw-calibration
    en: This unit's calibration, in units that the manual does not explain. Adjust on the panel (§5), and never copy it to another unit.
    ru: Калибровка этого экземпляра в единицах, не описанных в руководстве. Калибруйте с панели (раздел 5) и не переносите её в другой прибор.
  - &recalibrate
    - warn: {en: This changes the unit's calibration., ru: Это изменит калибровку прибора.}
  - &outside-scale
    en: It lies outside the scale of its source, so the signal may never reach it.
    ru: Уставка лежит вне шкалы источника, поэтому сигнал может никогда её не достичь.
  - &min-above-max {en: MIN is not below MAX., ru: Уставка MIN не меньше уставки MAX.}
  - &alarm-order {when: AIN$n.09 >= AIN$n.10, warn: *min-above-max}
  - &function-order {when: FNC$n.04 >= FNC$n.05, warn: *min-above-max}
  - &relay-order {when: DOT$n.03 >= DOT$n.04, warn: *min-above-max}
  - &broken-line
    en: "Its signal is over 10 % outside its range: the sensor's line may be broken."
    ru: "Сигнал вышел за диапазон более чем на 10 %: возможен обрыв линии датчика."
  - &data-types {0: INT, 1: LONG, 2: FLOAT, 3: SWAP-LONG, 4: SWAP-FLOAT}

menu:
  - label: {en: Process, ru: Процесс}
    items:
      - repeat: {n: 1..2}
        id: PV$n
        label: {en: Measured value $n, ru: Измеряемая величина $n}
        help:
          en: The input after block $n. It can be written only while the signal type is Interface.
          ru: Входной сигнал после блока $n. Записывать его можно только при интерфейсном вводе.
        role: live
        sensor: [AIN$n.00, AIN$n.01, AIN$n.02]
        holding: 6 + 2 * $n
        type: f32
        write: {read_back: no}
        min: -9999
        max: 9999
        decimals: AIN$n.03 + 1
        cases: [{when: (AIN$n.00 >= 3 && AIN$n.00 <= 8) || AIN$n.00 >= 10, unit: °C}]
        rules:
          - when: AIN$n.00 != 0
            refuse: {en: It is measured. Set AIN$n.00 to Interface first., ru: Эта величина измеряется. Сначала выберите в AIN$n.00 интерфейсный ввод.}
        doubts:
          - when: abs(PV$n.int) < 9999 * 10^-AIN$n.03 && abs(PV$n - PV$n.int) > 2 * 10^-AIN$n.03 + abs(PV$n.int) / 100
            warn:
              en: "The float disagrees with its integer copy: the plugin's word order may be wrong for this unit."
              ru: "Число с плавающей точкой расходится с целой копией: возможно, у этого прибора другой порядок слов."
          # `suspect` keeps the offset and the table out of every poll. A float in the wrong word order is no broken
          # line, so the integer copy must agree. Under a square root, 110 % of the signal is 104.9 % of the scale.
          - suspect: >-
              AIN$n.00 != 0 && AIN$n.00 != 9 && AIN$n.00 != 10 && AIN$n.01 != AIN$n.02 &&
              (abs(PV$n.int) >= 9999 * 10^-AIN$n.03 || abs(PV$n - PV$n.int) <= 2 * 10^-AIN$n.03 + abs(PV$n.int) / 100) &&
              (PV$n - AIN$n.01) * (PV$n - AIN$n.02) > 0
            when: >-
              (PV$n - COR$n.01 - AIN$n.01) / (AIN$n.02 - AIN$n.01) < -0.1 ||
              (PV$n - COR$n.01 - AIN$n.01) / (AIN$n.02 - AIN$n.01) > (AIN$n.00 == 2 ? 1.049 : 1.1)
            fault: *broken-line
          - suspect: AIN$n.00 == 9 || AIN$n.00 == 10
            when: LNX$n.00 + (PV$n - COR$n.01 - LNY$n.00) * (LNX$n.01 - LNX$n.00) / (LNY$n.01 - LNY$n.00) < -10
            fault: *broken-line
      - repeat: {n: 1..2}
        id: F$n
        label: {en: Output of function $n, ru: Выход функционального блока $n}
        help: {en: Writing sets the total of an integrator., ru: Запись задаёт накопленное значение интегратора.}
        role: live
        holding: 10 + 2 * $n
        type: f32
        write: {read_back: no}
        min: -9999
        max: 9999
        decimals: 3
        rules:
          - when: FNC$n.00 != 5
            refuse: {en: Only an integrator's total can be set., ru: Задать можно только значение интегратора.}
        doubts:
          - suspect: has(PV1) == 0 || has(PV2) == 0
            when: FNC$n.00 != 0 && (FNC$n.00 != 5 || has(PV$n) == 0)
            fault: {en: It is computed from a value that is faulted., ru: Вычислено по недостоверной величине.}
      - id: AO
        label: {en: Analog output, ru: Аналоговый выход}
        role: live
        holding: 3
        write: yes
        scale: 0.1
        unit: "%"
        min: 0
        max: 99.9
        rules:
          - when: AOT.00 != 0
            refuse: {en: It follows its source. Set AOT.00 to Interface first., ru: Выход следует за источником. Сначала выберите в AOT.00 интерфейсный вывод.}
          - warn: {en: This moves the output., ru: Выходной сигнал изменится.}
      - repeat: {n: 1..2}
        id: DO$n
        label: {en: Relay $n, ru: Дискретный выход $n}
        role: live
        holding: 3 + $n
        write: yes
        options: *off-on
        rules:
          - when: DOT$n.00 != 0
            refuse: {en: It follows its logic. Set DOT$n.00 to Interface first., ru: Выход работает по своей логике. Сначала выберите в DOT$n.00 интерфейсный вывод.}
          - warn: {en: This switches the relay., ru: Реле переключится.}
      - id: alarms
        label: {en: Alarms, ru: Сигнализация}
        role: live
        holding: 7
        options: {0: {en: none, ru: нет}}
        flags: {0: PV1 MIN, 1: PV2 MIN, 2: F1 MIN, 3: F2 MIN, 8: PV1 MAX, 9: PV2 MAX, 10: F1 MAX, 11: F2 MAX}
      - id: ack
        label: {en: Alarms acknowledged, ru: Квитирование}
        role: live
        holding: 6
        write: {read_back: no}
        options: {0: {en: "No", ru: Нет}, 1: {en: "Yes", ru: Да}}
      - repeat: {n: 1..2}
        id: PV$n.int
        label: {en: Integer copy of PV$n, ru: Целая копия PV$n}
        role: live
        holding: $n
        type: i16
        scale: *step
        doubts: [{suspect: has(PV$n) == 0, fault: *broken-line}]

  - repeat: {n: 1..2}
    code: AIN$n
    label: {en: Scaling block $n, ru: Блок масштабирования $n}
    items:
      - id: AIN$n.00
        label: {en: Signal type, ru: Тип аналогового сигнала}
        help:
          en: The jumpers must match (table 4.2), and a new type needs a new calibration.
          ru: Перемычки должны соответствовать типу (таблица 4.2), а после его смены нужна калибровка.
        holding: 17 + $n
        lock: config
        default: 1
        rules:
          - *one-table
          - when: AIN$n.00 != 0
            warn:
              en: If the kind of signal changes, move the jumpers JP1 to JP3 as in table 4.2 and calibrate the input again.
              ru: Если меняется вид сигнала, переставьте перемычки JP1–JP3 по таблице 4.2 и заново откалибруйте вход.
          - when: ((AIN$n.00 >= 3 && AIN$n.00 <= 8) || AIN$n.00 >= 11)
            warn:
              en: The instrument will set the scale and the decimal point itself. Check the setpoints against the new scale.
              ru: Прибор сам задаст шкалу и положение точки. Сверьте уставки с новой шкалой.
          - when: ((AIN$n.00 >= 3 && AIN$n.00 <= 8) || AIN$n.00 >= 11) && COR$n.01 != 0
            warn:
              en: "The offset COR$n.01 keeps its digits, so a new decimal point rescales it: check it afterwards."
              ru: "Цифры смещения COR$n.01 сохраняются, поэтому с новым положением точки изменится его значение: проверьте его."
          - when: ((AIN$n.00 >= 3 && AIN$n.00 <= 8) || AIN$n.00 >= 11) && AIN$n.06 > 0
            warn:
              en: "The table LNY$n keeps its digits, so a new decimal point rescales it: check it afterwards."
              ru: "Цифры таблицы LNY$n сохраняются, поэтому с новым положением точки изменятся её значения: проверьте их."
        options:
          0: {en: Interface, ru: Интерфейсный ввод}
          1: {en: Linear, ru: Линейный}
          2: {en: Square root, ru: Квадратический}
          3: {en: RTD 50M, ru: ТСМ 50М}
          4: {en: RTD 100M, ru: ТСМ 100М}
          5: {en: RTD gr. 23, ru: ТСМ гр. 23}
          6: {en: "RTD 50P, Pt50", ru: "ТСП 50П, Pt50"}
          7: {en: "RTD 100P, Pt100", ru: "ТСП 100П, Pt100"}
          8: {en: RTD gr. 21, ru: ТСП гр. 21}
          9: {en: Linearised, ru: Линеаризованная шкала}
          10: {en: Linearised thermocouple, ru: Термопара линеаризованная}
          11: {en: Thermocouple J, ru: ТЖК (J)}
          12: {en: Thermocouple L, ru: ТХК (L)}
          13: {en: Thermocouple E, ru: ТХКн (E)}
          14: {en: Thermocouple K, ru: ТХА (K)}
          15: {en: Thermocouple S, ru: ТПП10 (S)}
          16: {en: Thermocouple B, ru: ТПР (B)}
          17: {en: Thermocouple A-1, ru: ТВР (A-1)}
      - {id: AIN$n.01, label: {en: Bottom of the scale, ru: Нижний предел шкалы}, holding: 19 + $n, type: i16,
         scale: *step, min: *least, max: *greatest, default: 0, lock: config, rules: *scale-rules}
      - {id: AIN$n.02, label: {en: Top of the scale, ru: Верхний предел шкалы}, holding: 21 + $n, type: i16,
         scale: *step, min: *least, max: *greatest, default: 100, lock: config, rules: *scale-rules}
      - id: AIN$n.03
        label: {en: Decimal point, ru: Положение десятичной точки}
        help:
          en: The scale's limits, the offset and the table's ordinates keep their digits, so moving the point changes their values.
          ru: Цифры пределов шкалы, смещения и ординат таблицы сохраняются, поэтому перенос точки меняет их значения.
        holding: 23 + $n
        default: 1
        lock: config
        rules: [*fixed-scale]
        options: {0: "0000", 1: "000.0", 2: "00.00", 3: "0.000"}
      - {id: AIN$n.04, label: {en: Filter time constant, ru: Постоянная времени фильтра}, holding: 25 + $n,
         help: {en: 0 switches the filter off., ru: 0 отключает фильтр.},
         scale: 0.1, unit: *second, min: 0, max: 60, default: 0.1, lock: config}
      - {id: AIN$n.05, label: {en: Longest spike to ignore, ru: Длительность импульсной помехи}, holding: 27 + $n,
         help: {en: Every true change is delayed by as much., ru: На это же время задерживается любое настоящее изменение.},
         scale: 0.1, unit: *second, min: 0, max: 5, default: 0, lock: config}
      - id: AIN$n.06
        label: {en: Linearisation segments, ru: Число участков линеаризации}
        help:
          en: The table has one more point than segments. Above 19, block 1 takes over block 2's table.
          ru: Точек в таблице на одну больше, чем участков. При числе больше 19 блок 1 занимает и таблицу блока 2.
        holding: 96 + $n
        min: 0
        max: 59 - 20 * $n
        default: 0
        lock: config
        rules:
          - *one-table
          - repeat: {i: 1..19} # Only the first point of a run that is out of order is named.
            when: >-
              AIN$n.06 >= $i && LNX$n.${i:2} <= LNX$n.${i - 1:2} &&
              ($i == 1 || LNX$n.${i - 1:2} > LNX$n.${max(i - 2, 0):2})
            warn:
              en: "The table's inputs must rise, but LNX$n.${i:2} is not above the one before it."
              ru: "Абсциссы таблицы должны возрастать, а LNX$n.${i:2} не больше предыдущей."
      - {id: AIN$n.07, label: {en: Cold-junction correction, ru: Коррекция холодного спая}, holding: 29 + $n,
         options: {0: {en: Manual, ru: Ручная}, 1: {en: Automatic, ru: Автоматическая}},
         default: 1, visible: *thermocouple, lock: config}
      - {id: AIN$n.08, label: {en: Cold-junction temperature, ru: Температура холодного спая}, holding: 31 + $n,
         type: i16, scale: 0.1, unit: °C, min: -99.9, max: 999.9, default: 0,
         visible: AIN$n.00 >= 10 && AIN$n.07 == 0, lock: config}
      - {id: AIN$n.09, label: {en: Alarm MIN, ru: Уставка сигнализации MIN}, holding: 65 + 2 * $n, type: f32,
         min: -9999, max: 9999, default: 20, lock: config,
         rules: [*alarm-order, {when: AIN$n.00 != 9 && AIN$n.00 != 10 && (AIN$n.09 - AIN$n.01) * (AIN$n.09 - AIN$n.02) > 0, warn: *outside-scale}]}
      - {id: AIN$n.10, label: {en: Alarm MAX, ru: Уставка сигнализации MAX}, holding: 73 + 2 * $n, type: f32,
         min: -9999, max: 9999, default: 80, lock: config,
         rules: [*alarm-order, {when: AIN$n.00 != 9 && AIN$n.00 != 10 && (AIN$n.10 - AIN$n.01) * (AIN$n.10 - AIN$n.02) > 0, warn: *outside-scale}]}
      - {id: AIN$n.11, label: {en: Alarm hysteresis, ru: Гистерезис сигнализации}, holding: 81 + 2 * $n, type: f32,
         min: 0, max: 9999, default: 0.5, lock: config}

  - repeat: {n: 1..2}
    code: FNC$n
    label: {en: Function block $n, ru: Функциональный блок $n}
    items:
      - id: FNC$n.00
        label: {en: Function, ru: Математическая функция}
        help:
          en: The integral is k1 / k2 times that of PV$n over hours. Humidity takes PV1 as the dry bulb and PV2 as the wet one.
          ru: Интеграл равен k1 / k2, умноженному на интеграл PV$n по времени в часах. Для влажности PV1 — сухой термометр, PV2 — влажный.
        holding: 35 + $n
        default: 0
        lock: config
        options:
          0: {en: Not used, ru: Не используется}
          1: k1·PV1 − k2·PV2
          2: k1·PV1 + k2·PV2
          3: k1·PV1 × PV2
          4: k1·PV1 / PV2
          5: {en: Integral, ru: Интегрирование}
          6: {en: Humidity, ru: Влажность}
      - id: FNC$n.01
        label: {en: Reset of the integral, ru: Сброс интеграла}
        help: {en: It can always be reset over the line., ru: По сети сброс возможен всегда.}
        holding: 37 + $n
        default: 0
        visible: FNC$n.00 == 5
        lock: config
        options:
          0: {en: Never, ru: Без сброса}
          1: {en: On overflow, ru: По переполнению}
          2: {en: On overflow or by keys, ru: По переполнению или клавишами}
          3: {en: By keys, ru: Клавишами}
      - {id: FNC$n.02, label: {en: Factor k1, ru: Коэффициент k1}, holding: 38 + 2 * $n, type: f32,
         min: -9999, max: 9999, default: 1, visible: FNC$n.00 != 0, lock: config}
      - {id: FNC$n.03, label: {en: Factor k2, ru: Коэффициент k2}, holding: 42 + 2 * $n, type: f32,
         min: -9999, max: 9999, default: 0.1, visible: FNC$n.00 != 0, lock: config}
      - {id: FNC$n.04, label: {en: Alarm MIN, ru: Уставка сигнализации MIN}, holding: 69 + 2 * $n, type: f32,
         min: -9999, max: 9999, default: 40, visible: FNC$n.00 != 0, lock: config, rules: [*function-order]}
      - {id: FNC$n.05, label: {en: Alarm MAX, ru: Уставка сигнализации MAX}, holding: 77 + 2 * $n, type: f32,
         min: -9999, max: 9999, default: 50, visible: FNC$n.00 != 0, lock: config, rules: [*function-order]}
      - {id: FNC$n.06, label: {en: Alarm hysteresis, ru: Гистерезис сигнализации}, holding: 85 + 2 * $n, type: f32,
         min: 0, max: 9999, default: 0.5, visible: FNC$n.00 != 0, lock: config}

  - code: AOT
    label: {en: Analog output, ru: Аналоговый выход}
    items:
      - {id: AOT.00, label: {en: Source, ru: Источник сигнала}, holding: 91, default: 0, lock: config,
         options: {0: {en: Interface, ru: Интерфейсный вывод}, 1: PV1, 2: PV2, 3: F1, 4: F2}}
      - {id: AOT.01, label: {en: Direction, ru: Направление сигнала}, holding: 92, default: 0, lock: config,
         options: {0: {en: Direct, ru: Прямое}, 1: {en: Reverse, ru: Обратное}}}
      - {id: AOT.02, label: {en: Source at 0 %, ru: Значение при 0 %}, holding: 93, type: f32,
         min: -9999, max: 9999, default: 0, lock: config}
      - {id: AOT.03, label: {en: Source at 100 %, ru: Значение при 100 %}, holding: 95, type: f32,
         min: -9999, max: 9999, default: 100, lock: config}

  - repeat: {n: 1..2}
    code: DOT$n
    label: {en: Relay $n, ru: Дискретный выход $n}
    items:
      - id: DOT$n.00
        label: {en: Logic, ru: Логика работы}
        holding: 47 + $n
        default: 1
        lock: config
        options:
          0: {en: Interface, ru: Интерфейсный вывод}
          1: {en: Above MAX, ru: Больше MAX}
          2: {en: Below MIN, ru: Меньше MIN}
          3: {en: Between MIN and MAX, ru: В зоне MIN–MAX}
          4: {en: Outside MIN and MAX, ru: Вне зоны MIN–MAX}
          5: {en: Any alarm, ru: Обобщённая сигнализация}
          6: {en: Not used, ru: Не используется}
      - {id: DOT$n.01, label: {en: Source, ru: Источник сигнала}, holding: 49 + $n, default: 0, lock: config,
         options: {0: PV1, 1: PV2, 2: F1, 3: F2}}
      - {id: DOT$n.02, label: {en: Pulse length, ru: Длительность импульса}, holding: 51 + $n,
         help: {en: With 0 the relay stays on for as long as its logic holds., ru: "При 0 выход включён, пока выполняется условие."},
         scale: 0.01, unit: *second, min: 0, max: 99.99, default: 0, lock: config}
      - id: DOT$n.03
        label: {en: Setpoint MIN, ru: Уставка MIN}
        holding: 52 + 2 * $n
        type: f32
        min: -9999
        max: 9999
        default: 20
        lock: config
        rules:
          - *relay-order
          - repeat: {b: 1..2}
            when: DOT$n.01 == $b - 1 && AIN$b.00 != 9 && AIN$b.00 != 10 && (DOT$n.03 - AIN$b.01) * (DOT$n.03 - AIN$b.02) > 0
            warn: *outside-scale
      - id: DOT$n.04
        label: {en: Setpoint MAX, ru: Уставка MAX}
        holding: 56 + 2 * $n
        type: f32
        min: -9999
        max: 9999
        default: 80
        lock: config
        rules:
          - *relay-order
          - repeat: {b: 1..2}
            when: DOT$n.01 == $b - 1 && AIN$b.00 != 9 && AIN$b.00 != 10 && (DOT$n.04 - AIN$b.01) * (DOT$n.04 - AIN$b.02) > 0
            warn: *outside-scale
      - {id: DOT$n.05, label: {en: Hysteresis, ru: Гистерезис}, holding: 60 + 2 * $n, type: f32,
         min: -9999, max: 9999, default: 1, lock: config}

  - code: WND
    label: {en: Display, ru: Окна отображения}
    items:
      - id: WND1.00
        label: {en: Number of windows, ru: Количество окон}
        help: {en: The panel shows the same setting as WND2.00 too., ru: На панели этот же параметр есть и под кодом WND2.00.}
        holding: 179
        default: 0
        lock: config
        options: {0: {en: PV1 alone, ru: Только PV1}, 1: {en: One window, ru: Одно окно}, 2: {en: Two windows, ru: Два окна}}
      - repeat: {n: 1..2}
        each:
          - {id: WND$n.01, label: {en: "Window $n: value", ru: "Окно $n: величина"}, holding: 178 + 2 * $n, default: 1,
             visible: WND1.00 >= $n, lock: config, options: {0: {en: Dark, ru: Не выводится}, 1: PV1, 2: PV2, 3: F1, 4: F2}}
          - id: WND$n.02
            label: {en: "Window $n: decimal point", ru: "Окно $n: положение точки"}
            holding: 182 + 2 * $n
            default: 1
            visible: WND1.00 >= $n
            lock: config
            options:
              0: "0000"
              1: "000.0"
              2: "00.00"
              3: "0.000"
              4: {en: "Floating, to 000.0", ru: "Плавающая, до 000,0"}
              5: {en: "Floating, to 00.00", ru: "Плавающая, до 00,00"}
              6: {en: Floating, ru: Плавающая}
          - {id: WND$n.03, label: {en: "Window $n: light", ru: "Окно $n: свечение"}, holding: 186 + 2 * $n, default: 0,
             visible: WND1.00 >= $n, lock: config, options: {0: {en: Steady, ru: Постоянное}, 1: {en: Blinking, ru: Мигание}}}

  - code: ALRM
    label: {en: Alarms, ru: Сигнализация}
    items:
      - {id: ALRM.00, label: {en: Acknowledgement, ru: Квитирование}, holding: 66, default: 0, lock: config,
         options: {0: {en: Not needed, ru: Без квитирования}, 1: {en: Needed, ru: С квитированием}}}

  - repeat: {n: 1..2}
    each:
      - code: LNX$n
        label: {en: "Linearisation $n, input", ru: "Линеаризация $n, абсциссы"}
        items:
          - repeat: {i: 0..19}
            id: LNX$n.${i:2}
            label: {en: Input at point $i, ru: Абсцисса точки $i}
            holding: 79 + 20 * $n + $i
            scale: 0.01
            unit: "%"
            min: 0
            max: 99.99
            default: 0
            visible: *point-in-use
            lock: config
            # With more than 19 segments block 1 runs on into LNX2, so LNX2.00 then follows LNX1.19.
            rules:
              - when: >-
                  ($n == 1 || AIN1.06 > 19 ? 20 * $n - 20 + $i > 0 && 20 * $n - 20 + $i <= AIN1.06 : $i > 0 && $i <= AIN2.06) &&
                  LNX$n.${i:2} <= LNX${max(n - (i == 0), 1)}.${mod(i + 19, 20):2}
                warn:
                  en: The table's inputs must rise, but this one is not above the one before it.
                  ru: Абсциссы таблицы должны возрастать, а эта не больше предыдущей.
              - when: >-
                  ($n == 1 || AIN1.06 > 19 ? 20 * $n - 20 + $i < AIN1.06 : $i < AIN2.06) &&
                  LNX$n.${i:2} >= LNX${min(n + (i == 19), 2)}.${mod(i + 1, 20):2}
                warn:
                  en: The table's inputs must rise, but this one is not below the next.
                  ru: Абсциссы таблицы должны возрастать, а эта не меньше следующей.
      - code: LNY$n
        label: {en: "Linearisation $n, value", ru: "Линеаризация $n, ординаты"}
        items:
          - repeat: {i: 0..19}
            id: LNY$n.${i:2}
            label: {en: Value at point $i, ru: Ордината точки $i}
            holding: 119 + 20 * $n + $i
            type: i16
            scale: "10^-(AIN1.06 > 19 ? AIN1.03 : AIN$n.03)"
            min: "-9999 * 10^-(AIN1.06 > 19 ? AIN1.03 : AIN$n.03)"
            max: "9999 * 10^-(AIN1.06 > 19 ? AIN1.03 : AIN$n.03)"
            default: 0
            visible: *point-in-use
            lock: config

  - repeat: {n: 1..2}
    each:
      - code: CLI$n
        label: {en: Calibration of block $n, ru: Калибровка блока $n}
        items:
          - {id: CLI$n.00, label: {en: Start of the signal, ru: Начальное значение}, help: *raw-calibration, role: calibration,
             holding: 199 + $n, type: i16, min: -9999, max: 9999, lock: config, rules: *recalibrate}
          - {id: CLI$n.01, label: {en: End of the signal, ru: Конечное значение}, help: *raw-calibration, role: calibration,
             holding: 201 + $n, type: i16, min: -9999, max: 9999, lock: config, rules: *recalibrate}
      - code: COR$n
        label: {en: Correction of block $n, ru: Коррекция блока $n}
        items:
          - {id: COR$n.01, label: {en: Offset, ru: Смещение}, help: {en: Is added to PV$n., ru: Прибавляется к PV$n.},
             role: calibration, holding: 33 + $n, type: i16, scale: *step, min: *least, max: *greatest, default: 0, lock: config}

  - code: CALO
    label: {en: Calibration of the output, ru: Калибровка выхода}
    items:
      - {id: CALO.01, label: {en: Start of the signal, ru: Начальное значение}, help: *raw-calibration, role: calibration,
         holding: 204, type: i16, min: -9999, max: 9999, lock: config, rules: *recalibrate}
      - {id: CALO.02, label: {en: End of the signal, ru: Конечное значение}, help: *raw-calibration, role: calibration,
         holding: 205, type: i16, min: -9999, max: 9999, lock: config, rules: *recalibrate}

  - code: SYS
    label: {en: System, ru: Системные настройки}
    items:
      - {id: SYS.00, label: {en: Address, ru: Сетевой адрес}, help: *panel-only, role: line, holding: 219, write: no,
         default: 1, link: {sets: address}}
      - id: SYS.01
        label: {en: Speed, ru: Скорость обмена}
        help:
          en: Set only on the panel. Below 76800 bit/s, raise the frame time-out SYS.02 too.
          ru: Задаётся только с панели. При скорости ниже 76800 бит/с увеличьте и тайм-аут кадра SYS.02.
        role: line
        holding: 220
        write: no
        unit: {en: bit/s, ru: бит/с}
        default: 9
        options: {0: 2400, 1: 4800, 2: 9600, 3: 14400, 4: 19200, 5: 28800, 6: 38400, 7: 57600, 8: 76800, 9: 115200,
                  10: 230400, 11: 460800, 12: 921600}
        link: {sets: baud, to: [2400, 4800, 9600, 14400, 19200, 28800, 38400, 57600, 76800, 115200, 230400, 460800, 921600]}
      - id: SYS.02
        label: {en: "Frame time-out, in 250 µs", ru: "Тайм-аут кадра, тактов по 250 мкс"}
        help:
          en: >-
            Set only on the panel. A lower speed needs a longer time-out, or the instrument will not answer. The least is 145 at
            2400 bit/s, 73 at 4800, 37 at 9600, 25 at 14400, 19 at 19200, 13 at 28800, 10 at 38400, 7 at 57600, 5 at 76800,
            4 at 115200, 3 at 230400, 2 at 460800 and 1 at 921600. Raise it if replies are often lost.
          ru: >-
            Задаётся только с панели. Чем ниже скорость, тем больше нужен тайм-аут, иначе прибор не ответит. Не менее 145 при
            2400 бит/с, 73 при 4800, 37 при 9600, 25 при 14400, 19 при 19200, 13 при 28800, 10 при 38400, 7 при 57600, 5 при 76800,
            4 при 115200, 3 при 230400, 2 при 460800 и 1 при 921600. Увеличьте его, если ответы часто теряются.
        role: line
        holding: 218
        write: no
        default: 6
      - {id: SYS.03, label: {en: Model and version, ru: Код и версия}, role: info, holding: 0,
         help: {en: "256 times the version, plus the model's code, 70.", ru: "Версия, умноженная на 256, плюс код модели 70."}}
      - {id: version, label: {en: Firmware version, ru: Версия ПО}, role: info, holding: 0, bits: 8..15, overlaps: yes}
      - {id: SYS.04, label: {en: Role on the line, ru: Роль в сети}, help: *panel-only, role: line, holding: 216, write: no,
         default: 0, options: {0: Slave, 1: Master}}
      - {id: SYS.05, label: {en: "As master: polling period", ru: "Для Master: период опроса"}, holding: 208,
         unit: *millisecond, min: 10, max: 10000, default: 100, lock: config}
      - id: SYS.06
        label: {en: "As master: time-out", ru: "Для Master: тайм-аут ответа"}
        holding: 209
        unit: *millisecond
        min: 10
        max: 10000
        default: 200
        lock: config
        rules:
          - when: SYS.06 <= SYS.05
            warn: {en: It should be longer than the polling period., ru: Он должен быть больше периода опроса.}
      - repeat: {n: 1..2}
        each:
          - {id: "SYS.${4 + 3 * n:2}", label: {en: "As master: address $n", ru: "Для Master: адрес $n"},
             holding: 209 + $n, min: 0, max: 255, default: 0, lock: config}
          - {id: "SYS.${5 + 3 * n:2}", label: {en: "As master: register $n", ru: "Для Master: регистр $n"},
             holding: 211 + $n, min: 0, max: 9999, default: 0, lock: config}
          - {id: "SYS.${6 + 3 * n:2}", label: {en: "As master: data type $n", ru: "Для Master: тип данных $n"},
             holding: 213 + $n, options: *data-types, default: 0, lock: config}
      - {id: SYS.13, label: {en: Cold-junction sensor offset, ru: Коррекция датчика холодного спая}, role: calibration,
         holding: 206, type: i16, scale: 0.1, unit: °C, min: -999.9, max: 999.9, lock: config}

  - code: SAVE
    label: {en: Saving, ru: Сохранение}
    items:
      - id: SAVE.01
        label: {en: Save the settings, ru: Сохранить настройки}
        help: {en: Etalon does this itself after every write., ru: Etalon делает это сам после каждой записи.}
        role: command
        holding: 217
        write: {read_back: no}
        lock: config
        options: {0: "—", 1: {en: Save, ru: Записать}}

  - code: LOAD
    label: {en: Access, ru: Доступ}
    items:
      - id: LOAD.00
        label: {en: Configuring over the line, ru: Программирование по сети}
        help:
          en: Etalon allows it for each write and forbids it again. Loading stored or factory settings is done on the panel.
          ru: Etalon разрешает его на время каждой записи и снова запрещает. Сохранённые и заводские настройки загружают с панели.
        role: command
        holding: 16
        options: {0: {en: Forbidden, ru: Запрещено}, 1: {en: Allowed, ru: Разрешено}}

actions:
  - id: acknowledge
    label: {en: Acknowledge the alarms, ru: Квитировать сигнализацию}
    steps: [{set: {ack: 1}}]
    show: [alarms, ack]
  - id: reset_integrator
    label: {en: Reset an integrator, ru: Сбросить интегратор}
    help: {en: Its total becomes zero., ru: Накопленное значение обнуляется.}
    arguments: [{id: block, label: {en: Function block, ru: Функциональный блок}, options: {1: F1, 2: F2}, default: 1}]
    steps: [{when: block == 1, set: {F1: 0}}, {when: block == 2, set: {F2: 0}}]
    show: [F1, F2]
  - id: save
    label: {en: Save the settings, ru: Сохранить настройки}
    help: {en: Keeps what is in RAM through a loss of power., ru: "Настройки из ОЗУ записываются в энергонезависимую память."}
    steps: [{set: {SAVE.01: 1}}]
  - id: unlock
    label: {en: Allow configuring, ru: Разрешить программирование}
    help: {en: For another program or a SCADA system; Etalon needs no unlocking., ru: Для другой программы или SCADA; самому Etalon это не нужно.}
    steps: [{set: {LOAD.00: 1}}]
  - id: lock
    label: {en: Forbid configuring, ru: Запретить программирование}
    steps: [{set: {LOAD.00: 0}}]

procedures:
  - repeat: {n: 1..2}
    each:
      - id: input$n
        label: {en: Input of block $n, ru: Вход блока $n}
        method: {en: "Manual, 5.1", ru: "Руководство по эксплуатации, п. 5.1"}
        help:
          en: The input as it serves, with its offset, square root or table. Adjustment is done at the panel, at the values of table 5.1, and clears the offset.
          ru: Вход в рабочей настройке, со смещением, корнем или таблицей. Подстройка выполняется с панели, по значениям таблицы 5.1, и обнуляет смещение.
        when: AIN$n.00 != 0
        arguments:
          - &signal
            id: signal
            label: {en: Signal, ru: Сигнал}
            options: {0: {en: 4–20 mA, ru: 4–20 мА}, 1: {en: 0–5 mA, ru: 0–5 мА}, 2: {en: 0–20 mA, ru: 0–20 мА}, 3: {en: 0–10 V, ru: 0–10 В},
                      4: {en: 0–2 V, ru: 0–2 В}, 5: {en: 0–75 mV, ru: 0–75 мВ}, 6: {en: 0–200 mV, ru: 0–200 мВ}}
            default: 0
            visible: AIN$n.00 <= 2 || AIN$n.00 == 9
          - &bottom-mv
            {id: bottom_mv, label: {en: Thermocouple's EMF at 0 %, ru: ТермоЭДС при 0 %}, type: f32, unit: &millivolt {en: mV, ru: мВ},
             min: -20, max: 75, default: 0, visible: AIN$n.00 == 10}
          - &top-mv
            id: top_mv
            label: {en: Thermocouple's EMF at 100 %, ru: ТермоЭДС при 100 %}
            help:
              en: The signal that the table LNX counts as 100 %. No register holds it.
              ru: Сигнал, который в таблице LNX принят за 100 %. В регистрах его нет.
            type: f32
            unit: *millivolt
            min: 0.1
            max: 75
            example: 14.373
            visible: AIN$n.00 == 10
          - &platinum
            id: platinum
            label: {en: Platinum, ru: Платина}
            options: {0: {en: W100 = 1.391, ru: "W100 = 1,391"}, 1: {en: α = 0.00390, ru: "α = 0,00390"}, 2: {en: α = 0.00392, ru: "α = 0,00392"}}
            default: 0
            visible: AIN$n.00 == 6 || AIN$n.00 == 7
          - &offset
            id: offset
            label: {en: The offset COR$n.01, ru: Смещение COR$n.01}
            options: {0: {en: is deliberate and is left out, ru: задано намеренно и не учитывается}, 1: {en: is part of the reading, ru: входит в показание}}
            default: 1
            visible: COR$n.01 != 0
          - &linear
            id: linear
            label: {en: Square root or table, ru: Корень или таблица}
            options: {0: {en: is verified too, ru: тоже проверяется}, 1: {en: is switched off meanwhile, ru: на время отключается}}
            default: 0
            visible: AIN$n.00 == 2 || AIN$n.00 == 9 || AIN$n.00 == 10
        formulas: &served-type {served: AIN$n.00, unified: AIN$n.00 <= 2 || AIN$n.00 == 9}
        reading: PV$n
        points: [0, 25, 50, 75, 100]
        settle_s: &settling 1 + 3 * AIN$n.04 + AIN$n.05
        inputs: &inputs
          - {when: AIN$n.00 == 3, sensor: 50M, range: &scale [AIN$n.01, AIN$n.02], signal_range: [39.225, 92.775], limit: 0.2}
          - {when: AIN$n.00 == 4, sensor: 100M, range: *scale, signal_range: [78.450, 185.550], limit: 0.2}
          - {when: AIN$n.00 == 5, sensor: gr23, range: *scale, signal_range: [41.710, 93.640], limit: 0.2}
          - {when: AIN$n.00 == 6 && platinum == 0, sensor: 50P, range: *scale, signal_range: [40.000, 166.615], limit: 0.2}
          - {when: AIN$n.00 == 6 && platinum == 1, sensor: 50P, range: *scale, signal_range: [40.025, 166.320], stretched: yes, limit: 0.2}
          - {when: AIN$n.00 == 6 && platinum == 2, sensor: 50P, range: *scale, signal_range: [39.975, 166.910], stretched: yes, limit: 0.2}
          - {when: AIN$n.00 == 7 && platinum == 0, sensor: 100P, range: *scale, signal_range: [80.000, 333.230], limit: 0.2}
          - {when: AIN$n.00 == 7 && platinum == 1, sensor: 100P, range: *scale, signal_range: [80.050, 332.640], stretched: yes, limit: 0.2}
          - {when: AIN$n.00 == 7 && platinum == 2, sensor: 100P, range: *scale, signal_range: [79.950, 333.820], stretched: yes, limit: 0.2}
          - {when: AIN$n.00 == 8, sensor: gr21, range: *scale, signal_range: [36.800, 153.300], limit: 0.2}
          - {when: AIN$n.00 == 11, sensor: J, range: *scale, signal_range: [0, 63.792], limit: 0.2}
          - {when: AIN$n.00 == 12, sensor: L, range: *scale, signal_range: [0, 66.442], limit: 0.2}
          - {when: AIN$n.00 == 13, sensor: E, range: *scale, signal_range: [0, 64.922], limit: 0.2}
          - {when: AIN$n.00 == 14, sensor: K, range: *scale, signal_range: [0, 52.410], limit: 0.2}
          - {when: AIN$n.00 == 15, sensor: S, range: *scale, signal_range: [0, 16.777], limit: 0.2}
          - {when: AIN$n.00 == 16, sensor: B, range: [300, AIN$n.02], signal_range: [0, 13.591], limit: 0.2}
          - {when: AIN$n.00 == 17, sensor: A-1, range: *scale, signal_range: [0, 33.647], limit: 0.2}
          - {when: AIN$n.00 == 10, signal: {name: {en: Thermocouple's EMF, ru: ТермоЭДС}, unit: *millivolt}, range: *scale,
             signal_range: [bottom_mv, top_mv], table: &table {
               segments: "linear || AIN$n.00 < 9 ? -1 : AIN$n.06",
               x: [{repeat: {i: 0..39}, id: "LNX${min(n + (i > 19), 2)}.${mod(i, 20):2}"}],
               y: [{repeat: {i: 0..39}, id: "LNY${min(n + (i > 19), 2)}.${mod(i, 20):2}"}]}, limit: 0.2}
          # At the very bottom a square root turns an error of 0.01 % in the signal into 1 % of the scale.
          - {when: signal <= 2, signal: {name: {en: Direct current, ru: Постоянный ток}, unit: {en: mA, ru: мА}}, range: *scale,
             signal_range: ["signal == 0 ? 4 : 0", "signal == 1 ? 5 : 20"], square_root: &root AIN$n.00 == 2 && linear == 0,
             inset: &root-inset ["AIN$n.00 == 2 && linear == 0 ? 10 : 0", 0], table: *table, limit: 0.2}
          - {when: signal <= 4, signal: {name: &voltage {en: Voltage, ru: Напряжение}, unit: {en: V, ru: В}}, range: *scale,
             signal_range: [0, "signal == 3 ? 10 : 2"], square_root: *root, inset: *root-inset, table: *table, limit: 0.2}
          - {signal: {name: *voltage, unit: *millivolt}, range: *scale, signal_range: [0, "signal == 5 ? 75 : 200"],
             square_root: *root, inset: *root-inset, table: *table, limit: 0.2}
        conditions: &conditions
          - {id: temperature, label: {en: Air temperature, ru: Температура воздуха}, unit: °C, usual: 20}
          - {id: humidity, label: {en: Relative humidity, ru: Относительная влажность}, unit: "%", usual: 50}
          - {id: pressure, label: {en: Air pressure, ru: Атмосферное давление}, unit: {en: kPa, ru: кПа}, usual: 100}
        inspection: &inspection [{en: No mechanical damage, ru: Нет механических повреждений}]
        remarks:
          - &offset-left-out
            when: offset == 0 && COR$n.01 != 0
            text:
              en: The offset COR$n.01 = {COR$n.01} was left out of the readings. In service it is added to them.
              ru: Смещение COR$n.01 = {COR$n.01} в показания не входило. В работе оно к ним прибавляется.
          - &made-linear
            when: linear && (AIN$n.00 == 2 || AIN$n.00 == 9 || AIN$n.00 == 10)
            text:
              en: The input was measured as a linear one. Its square root or table was not checked.
              ru: Вход измерялся как линейный. Извлечение корня или таблица линеаризации не проверялись.
          - when: AIN$n.00 >= 10
            text:
              en: Cold-junction correction was off, as in 5.1.4 of the manual. The cold junction is checked separately.
              ru: Коррекция холодного спая была отключена по п. 5.1.4 руководства. Холодный спай проверяется отдельно.
        set_up:
          - &plain-input
            repeat: {once: 1}
            each:
              - when: served != 10
                ask: &follows-input
                  en: The relays and the output will follow the test signal. Make sure that this is safe.
                  ru: Реле и выход будут следовать за испытательным сигналом. Убедитесь, что это безопасно.
                by_hand: {signal: signal}
              - {when: served == 10, ask: *follows-input}
              - {when: served >= 10, set: {AIN$n.07: 0, AIN$n.08: 0}}
              - {when: linear && (served == 2 || served == 9 || served == 10), set: {AIN$n.00: 1}}
          - &without-offset {when: offset == 0, set: {COR$n.01: 0}}
        adjust:
          # The manual calibrates these three as linear inputs. The new zero replaces what the offset was correcting.
          - {when: served == 2 || served == 9 || served == 10, set: {AIN$n.00: 1}}
          - {when: offset == 1, set: {COR$n.01: 0}, keep: yes}
          - when: unified && signal == 1
            ask: {en: "The jumpers must be JP1 [3-4], JP2 [1-2] and [7-8], JP3 [5-6].", ru: "Нужны перемычки JP1 [3-4], JP2 [1-2] и [7-8], JP3 [5-6]."}
          - when: unified && (signal == 0 || signal == 2)
            ask: {en: "The jumpers must be JP1 [3-4], JP2 [1-2] and [5-6], JP3 [5-6].", ru: "Нужны перемычки JP1 [3-4], JP2 [1-2] и [5-6], JP3 [5-6]."}
          - when: unified && signal == 3
            ask: {en: "The jumpers must be JP1 [3-4], JP2 [2-4] and [5-7], JP3 [5-6].", ru: "Нужны перемычки JP1 [3-4], JP2 [2-4] и [5-7], JP3 [5-6]."}
          - when: unified && signal == 4
            ask: {en: "The jumpers must be JP1 [3-4], JP2 [1-2] and [5-7], JP3 [5-6].", ru: "Нужны перемычки JP1 [3-4], JP2 [1-2] и [5-7], JP3 [5-6]."}
          - when: served >= 10 || (unified && signal == 5)
            ask: {en: "The jumpers must be JP1 [3-4], JP2 [1-2] and [5-7], JP3 [1-2].", ru: "Нужны перемычки JP1 [3-4], JP2 [1-2] и [5-7], JP3 [1-2]."}
          - when: unified && signal == 6
            ask: {en: "The jumpers must be JP1 [3-4], JP2 [1-2] and [5-7], JP3 [3-4].", ru: "Нужны перемычки JP1 [3-4], JP2 [1-2] и [5-7], JP3 [3-4]."}
          - when: served >= 3 && served <= 8
            ask: {en: "The jumpers must be JP1 [1-2], JP2 [1-2] and [5-7], JP3 [3-4].", ru: "Нужны перемычки JP1 [1-2], JP2 [1-2] и [5-7], JP3 [3-4]."}
          - {apply: AIN$n.01, signal: signal.low, measure: no}
          - ask:
              en: >-
                At the panel, hold ○ for 3 s, set the password 02 with ▲ and ▼, and press ○. Choose the level CLI$n and press ○,
                then the item CLI$n.00 and press ○. Bring the display to the bottom of the scale with ▲ and ▼, and press ○.
              ru: >-
                На панели удерживайте ○ 3 с, клавишами ▲ и ▼ введите пароль 02 и нажмите ○. Выберите уровень CLI$n и нажмите ○,
                затем пункт CLI$n.00 и нажмите ○. Клавишами ▲ и ▼ установите на дисплее начало шкалы и нажмите ○.
            by_hand: {CLI$n.00: 1}
          - {apply: AIN$n.02, signal: signal.high, measure: no}
          - ask:
              en: >-
                Choose the item CLI$n.01 and press ○. Bring the display to the top of the scale with ▲ and ▼, and press ○. Do not
                use SAVE yet. If the menu has closed after 2 minutes, hold ○ for 3 s and enter the password 02 again.
              ru: >-
                Выберите пункт CLI$n.01 и нажмите ○. Клавишами ▲ и ▼ установите на дисплее конец шкалы и нажмите ○. SAVE пока не
                выполняйте. Если через 2 минуты меню закрылось, удерживайте ○ 3 с и снова введите пароль 02.
            by_hand: {CLI$n.01: 1}
          - {when: linear == 0, set: {AIN$n.00: served}}
        note: [CLI$n.00, CLI$n.01, COR$n.01]

      - id: offset$n
        label: {en: Offset of block $n, ru: Смещение блока $n}
        method: {en: "Manual, 5.1.7", ru: "Руководство по эксплуатации, п. 5.1.7"}
        help:
          en: One point in the middle of the scale. Adjustment takes its error out through COR$n.01.
          ru: Одна точка в середине шкалы. Подстройка устраняет её погрешность через COR$n.01.
        when: AIN$n.00 != 0
        correction: yes
        arguments: [*signal, *bottom-mv, *top-mv, *platinum, *linear]
        formulas: *served-type
        remarks: [*made-linear]
        reading: PV$n
        points: [50]
        settle_s: *settling
        inputs: *inputs
        conditions: *conditions
        set_up: [*plain-input]
        adjust:
          - apply: (range.low + range.high) / 2
          - set: {COR$n.01: rint((COR$n.01 + point.nominal - point.reading) * 10^AIN$n.03) / 10^AIN$n.03}
        keep: [COR$n.01]
        note: [COR$n.01]

      - id: junction$n
        label: {en: "Cold junction, through block $n", ru: "Холодный спай, по блоку $n"}
        method: {en: "Manual, 5.1.6", ru: "Руководство по эксплуатации, п. 5.1.6"}
        help:
          en: With its input shorted, the instrument should show the temperature at its terminals. Adjustment corrects SYS.13.
          ru: При замкнутом входе прибор должен показывать температуру своих клемм. Подстройка исправляет SYS.13.
        prompt: {en: "Short the input with a copper wire, for %1", ru: "Замкните вход медным проводом, чтобы получить %1"}
        when: AIN$n.00 >= 11 && AIN$n.00 != 16 # Type B gives no signal at room temperature.
        correction: yes
        arguments: [*offset]
        remarks: [*offset-left-out]
        reading: PV$n
        values: [condition.temperature]
        settle_s: *settling
        inputs:
          - {when: AIN$n.00 == 11, sensor: J, range: *scale, compensated: 1, limit: 0.2}
          - {when: AIN$n.00 == 12, sensor: L, range: *scale, compensated: 1, limit: 0.2}
          - {when: AIN$n.00 == 13, sensor: E, range: *scale, compensated: 1, limit: 0.2}
          - {when: AIN$n.00 == 14, sensor: K, range: *scale, compensated: 1, limit: 0.2}
          - {when: AIN$n.00 == 15, sensor: S, range: *scale, compensated: 1, limit: 0.2}
          - {when: AIN$n.00 == 17, sensor: A-1, range: *scale, compensated: 1, limit: 0.2}
        conditions: *conditions
        set_up: [{ask: *follows-input}, {set: {AIN$n.07: 1}}, *without-offset]
        adjust:
          - apply: condition.temperature
          - set: {SYS.13: rint((SYS.13 + point.nominal - point.reading) * 10) / 10}
        keep: [SYS.13]
        note: [SYS.13]

  - id: output
    label: {en: Analog output, ru: Аналоговый выход}
    method: {en: "Manual, 5.3", ru: "Руководство по эксплуатации, п. 5.3"}
    help:
      en: Etalon sets the output and a reference meter reads it. Adjustment is done at the panel.
      ru: Etalon задаёт выход, а эталонный прибор его измеряет. Подстройка выполняется с панели.
    arguments:
      - id: signal
        label: {en: Signal, ru: Сигнал}
        options: {0: {en: 4–20 mA, ru: 4–20 мА}, 1: {en: 0–5 mA, ru: 0–5 мА}, 2: {en: 0–20 mA, ru: 0–20 мА}, 3: {en: 0–10 V, ru: 0–10 В}}
        default: 0
      - id: resistor
        label: {en: Resistor across the output, ru: Нормирующий резистор}
        help:
          en: The voltage output is 0–20 mA through this resistor, so with 499 Ω it ends at 9.98 V.
          ru: Выход по напряжению — это 0–20 мА через этот резистор, поэтому при 499 Ом он кончается на 9,98 В.
        type: f32
        unit: {en: Ω, ru: Ом}
        min: 450
        max: 510
        default: 499
        visible: signal == 3
    points: [0, 25, 50, 75, 99.9]
    inputs:
      - {when: signal == 3, range: [0, 0.02 * resistor], unit: {en: V, ru: В}, limit: 0.2}
      - {range: ["signal == 0 ? 4 : 0", "signal == 1 ? 5 : 20"], unit: {en: mA, ru: мА}, limit: 0.2}
    conditions: *conditions
    inspection: *inspection
    set_up:
      - ask: {en: The output will move. Connect it to the reference meter alone., ru: Выход будет меняться. Подключите к нему только эталонный прибор.}
        by_hand: {output: signal}
      - set: {AOT.00: 0}
    drive: [{set: {AO: rint(point.percent * 10) / 10}}]
    adjust:
      - {when: signal == 1, ask: {en: "The jumper must be J1 [2-3].", ru: "Нужна перемычка J1 [2-3]."}}
      - {when: signal != 1, ask: {en: "The jumper must be J1 [1-2].", ru: "Нужна перемычка J1 [1-2]."}}
      - ask:
          en: >-
            At the panel, hold ○ for 3 s, set the password 02 with ▲ and ▼, and press ○. Choose the level CALO and press ○,
            then the item CALO.01 and press ○. Bring the meter to the start of the signal with ▲ and ▼, and press ○.
          ru: >-
            На панели удерживайте ○ 3 с, клавишами ▲ и ▼ введите пароль 02 и нажмите ○. Выберите уровень CALO и нажмите ○,
            затем пункт CALO.01 и нажмите ○. Клавишами ▲ и ▼ установите по эталону начало сигнала и нажмите ○.
        by_hand: {CALO.01: 1}
      - ask:
          en: >-
            Choose the item CALO.02 and press ○. Bring the meter to the end of the signal with ▲ and ▼, and press ○. For 0–10 V
            that is 20 mA through the resistor, or 9.98 V with 499 Ω. Do not use SAVE yet.
          ru: >-
            Выберите пункт CALO.02 и нажмите ○. Клавишами ▲ и ▼ установите по эталону конец сигнала и нажмите ○. Для 0–10 В
            это 20 мА через резистор, то есть 9,98 В при 499 Ом. SAVE пока не выполняйте.
        by_hand: {CALO.02: 1}
    note: [CALO.01, CALO.02]

panels:
  - kind: curve
    label: {en: Linearisation, ru: Линеаризация}
    parts:
      - label: {en: Block 1, ru: Блок 1}
        segments: AIN1.06
        x: [{repeat: {i: 0..19}, id: "LNX1.${i:2}"}, {repeat: {i: 0..19}, id: "LNX2.${i:2}"}]
        y: [{repeat: {i: 0..19}, id: "LNY1.${i:2}"}, {repeat: {i: 0..19}, id: "LNY2.${i:2}"}]
        notes:
          - when: AIN1.00 != 9 && AIN1.00 != 10
            text: {en: The table is used only while AIN1.00 is Linearised., ru: "Таблица действует, только если в AIN1.00 выбрана линеаризованная шкала."}
          - when: AIN1.06 > 19
            text: {en: Points 20 and up overwrite block 2's table., ru: Точки с 20-й занимают таблицу блока 2.}
      - label: {en: Block 2, ru: Блок 2}
        enabled: AIN1.06 <= 19
        segments: AIN2.06
        x: [{repeat: {i: 0..19}, id: "LNX2.${i:2}"}]
        y: [{repeat: {i: 0..19}, id: "LNY2.${i:2}"}]
        notes:
          - when: AIN1.06 > 19
            text: {en: Block 1 has more than 19 segments and uses this table., ru: "В блоке 1 больше 19 участков, и эта таблица занята им."}
          - when: AIN1.06 <= 19 && AIN2.00 != 9 && AIN2.00 != 10
            text: {en: The table is used only while AIN2.00 is Linearised., ru: "Таблица действует, только если в AIN2.00 выбрана линеаризованная шкала."}
