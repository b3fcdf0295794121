# PECont, after the manual ЖАЯК.421814.001РЭ, appendix А. It has no register map: an address's high byte is a
# command and its low byte a channel, each read has one fixed length, and values are written elsewhere.
format: 1
id: pecont
name: PECont
title: {en: Pneumatic converter and PID controller, ru: Преобразователь измерительный}
maker: {en: NPF Krug, ru: ООО НПФ «КРУГ»}

standing: manual
sources: [ЖАЯК.421814.001РЭ]
assumptions:
  - en: A count is 0.0001 kgf/cm². The manual takes 1 kgf/cm² for 100 kPa; it is 98.0665 kPa.
    ru: Единица кода равна 0,0001 кгс/см². В руководстве 1 кгс/см² приравнен к 100 кПа; на деле это 98,0665 кПа.
  - en: The temperature is in steps of 0.1 °C.
    ru: Температура передаётся с шагом 0,1 °C.
  - en: The allowance for the air temperature counts from the edge of 25 ± 2 °C.
    ru: Дополнительная температурная погрешность отсчитывается от границы 25 ± 2 °C.
  - en: The encoding of Kf is not given, so it is shown as its raw byte. For an adjustment, 5 is taken to mean 0.5.
    ru: Кодировка Kf не описана, поэтому показан сам байт. При подстройке считается, что 5 означает 0,5.
  - en: A calibration command is answered within 15 s.
    ru: Ответ на команду калибровки приходит не позже чем через 15 с.
  - en: The load adds to the limit of the output current evenly, up to 0.1 % at 500 Ω.
    ru: Дополнительная погрешность выходного тока растёт с нагрузкой равномерно, до 0,1 % при 500 Ом.

line:
  protocols: [rtu] # Over Ethernet too: its module is a serial bridge.
  baud: 19200
  format: 8N1
  address: 1
  timeout: 300
  poll: 250

# A flat register map would answer these reads too, but such a server usually has function 17.
recognise:
  - - {code: 3, words: [0x0000, 16]}
    - {code: 3, words: [0x0300, 1]}
    - {code: 3, words: [0x050C, 10], byte: 19, equals: 0}
    - {code: 3, words: [0x0700, 12]}
    - {code: 17, refused: or_ignored}

serial: serial
main_value: ch1.PV

shared:
  - &R_ADC_CH {code: 3, words: [0x0000, 16]}
  - &R_NUM_TD {code: 3, words: [0x0100, 12]}
  - &R_NUM_PP {code: 3, words: [0x0200, 1]}
  - &R_VER_SW {code: 3, words: [0x0300, 1]}
  - &R_DES_CH {code: 3, words: [0x0400 + $n, 8]}
  - &R_PID_CH {code: 3, words: [0x0500 + $n, 10]}
  - &R_KFT_CH {code: 3, words: [0x0600, 6]}
  - &R_YRG_CH {code: 3, words: [0x0700, 12]}
  - &second {en: s, ru: с}
  - &valve-text {en: "The channel is controlling: its valve may move.", ru: "Канал регулирует: его клапан может прийти в движение."}
  - &valve {when: ch$n.mode == 1, warn: *valve-text}
  - &moves [*valve]
  - &unlisted-pair
    when: ch${n + mod(n, 2)}.mode == 1 && ch${n + mod(n, 2) - 1}.mode == 0 && ch${n + mod(n, 2)}.source == 1 && ch${n + mod(n, 2)}.type == 0
    warn:
      en: "Table 2.1 does not allow this: a ratio controller needs its odd partner to control too."
      ru: "Таблица 2.1 такого не допускает: при регуляторе соотношения нечётный канал тоже должен регулировать."
  - &limits
    - *valve
    - when: ch$n.Xmin > ch$n.Xmax
      refuse: {en: Xmin would be above Xmax., ru: Xmin оказался бы больше Xmax.}
  - &calibration-wait 15000 # The unit answers only once it has stored the point, and the manual gives no time.
  - &even mod($n, 2) == 0
  - &ratio mod($n, 2) == 0 && ch$n.source == 1 && ch$n.type == 0

menu:
  - label: {en: Unit, ru: Прибор}
    items:
      - {id: serial, label: {en: Serial number, ru: Заводской номер}, role: calibration, request: *R_NUM_PP, write: {holding: 0x0200}}
      - {id: version, label: {en: Firmware version, ru: Версия ПО}, role: info, request: *R_VER_SW}
      - {id: version.major, label: {en: "Firmware version, high byte", ru: "Версия ПО, старший байт"}, role: info, request: *R_VER_SW, bits: 8..15, overlaps: yes}
      - {id: version.minor, label: {en: "Firmware version, low byte", ru: "Версия ПО, младший байт"}, role: info, request: *R_VER_SW, bits: 0..7, overlaps: yes}
      - {id: temperature, label: {en: Temperature inside, ru: Температура в корпусе}, role: live, request: *R_ADC_CH,
         byte: 24, type: i16, scale: 0.1, unit: °C}
      - id: calibration
        label: {en: Calibration, ru: Калибровка}
        help:
          en: Etalon allows it for each calibration command and forbids it again.
          ru: Etalon разрешает её на время каждой команды калибровки и снова запрещает.
        role: command
        request: *R_ADC_CH
        byte: 26
        bits: 15
        write: {coil: 0x0100}
        options: {0: {en: Forbidden, ru: Запрещена}, 1: {en: Allowed, ru: Разрешена}}

  - repeat: {n: 1..12}
    label: {en: Channel $n, ru: Канал $n}
    items:
      - {id: ch$n.PV, label: {en: Pressure, ru: Давление}, sensor: [ch$n.sensor, ch$n.scale, ch$n.mode],
         role: live, request: *R_ADC_CH, byte: 2 * $n - 2,
         scale: 0.0001, unit: {en: kgf/cm², ru: кгс/см²}}
      - {id: ch$n.out, label: {en: Output, ru: Выход}, help: {en: Of the 4 to 20 mA signal., ru: В процентах сигнала 4–20 мА.},
         role: live, request: *R_YRG_CH, byte: 2 * $n - 2, scale: 0.01, unit: "%"}
      - id: ch$n.mode
        label: {en: Mode, ru: Режим канала}
        help:
          en: Measuring, the output repeats the pressure. Controlling, it is the controller's.
          ru: При измерении выход повторяет давление, при регулировании это выход регулятора.
        request: *R_ADC_CH
        byte: 26
        bits: ${n - 1}
        write: {coil: 0x0800 + $n}
        first: ch$n.mode == 0 # A controller takes over the valve only once all its settings are in.
        last: ch$n.mode == 1
        options: {0: {en: Measure, ru: Измерение}, 1: {en: Control, ru: Регулирование}}
        rules:
          - warn: {en: "The channel's output, and a valve on it, will move.", ru: Выход канала и клапан на нём придут в движение.}
          - *unlisted-pair
      - {id: ch$n.scale, label: {en: Scale, ru: Шкала}, request: *R_ADC_CH, byte: 28, bits: "${n - 1}", write: {coil: 0x0700 + $n},
         options: {0: {en: Linear, ru: Линейная}, 1: {en: Square root, ru: Квадратичная}}, rules: *moves}
      - {id: ch$n.Kf, label: {en: Filter factor, ru: Коэффициент фильтрации}, request: *R_KFT_CH, byte: $n - 1, type: u8,
         help: {en: "The raw byte: the manual does not give its meaning.", ru: "Исходный байт: его кодировка в руководстве не дана."},
         write: {holding: 0x0300 + $n, type: u16}, min: 0, max: 255}
      - {id: ch$n.sensor, label: {en: Sensor's serial number, ru: Номер тензопреобразователя}, role: calibration,
         request: *R_NUM_TD, byte: 2 * $n - 2, write: {holding: 0x0100 + $n}}
      - {id: ch$n.auto, label: {en: Control, ru: Управление}, request: *R_PID_CH, byte: 18, type: u8, bits: 0, write: {coil: 0x0900 + $n},
         options: {0: {en: Manual, ru: Ручное}, 1: {en: Auto, ru: Автомат}}, rules: *moves,
         first: ch$n.auto == 0, last: ch$n.auto == 1}
      - {id: ch$n.Xsp, label: {en: Setpoint, ru: Задание}, request: *R_PID_CH, byte: 0, write: {holding: 0x0400 + $n},
         scale: 0.01, unit: "%", min: 0, max: 100, rules: *moves}
      - {id: ch$n.Xman, label: {en: Manual output, ru: Ручной выход}, request: *R_PID_CH, byte: 2, write: {holding: 0x0500 + $n},
         scale: 0.01, unit: "%", min: 0, max: 100, rules: *moves}
      - {id: ch$n.Xd, label: {en: Dead band, ru: Зона нечувствительности}, request: *R_PID_CH, byte: 4, type: u8,
         write: {holding: 0x0600 + $n, type: u16}, scale: 0.1, unit: "%", min: 0, max: 10, rules: *moves}
      - {id: ch$n.Xmax, label: {en: Upper limit of the output, ru: Верхняя граница выхода}, request: *R_PID_CH, byte: 5, type: u8,
         write: {holding: 0x0700 + $n, type: u16}, unit: "%", min: 0, max: 100, rules: *limits}
      - {id: ch$n.Xmin, label: {en: Lower limit of the output, ru: Нижняя граница выхода}, request: *R_PID_CH, byte: 6, type: u8,
         write: {holding: 0x0800 + $n, type: u16}, unit: "%", min: 0, max: 100, rules: *limits}
      - {id: ch$n.Kp, label: {en: Gain, ru: Коэффициент усиления}, request: *R_PID_CH, byte: 7, write: {holding: 0x0900 + $n},
         scale: 0.1, min: 0, max: 200, rules: *moves}
      - {id: ch$n.Ti, label: {en: Integral time, ru: Время интегрирования}, request: *R_PID_CH, byte: 9, write: {holding: 0x0A00 + $n},
         unit: *second, min: 0, max: 600, rules: *moves}
      - {id: ch$n.Td, label: {en: Derivative time, ru: Время дифференцирования}, request: *R_PID_CH, byte: 11, write: {holding: 0x0B00 + $n},
         unit: *second, min: 0, max: 600, rules: *moves}
      - {id: ch$n.Nd, label: {en: Derivative step, ru: Шаг дифференцирования}, request: *R_PID_CH, byte: 13, type: u8,
         help: {en: The number of cycles between two derivatives., ru: Число циклов опроса между вычислениями Д-звена.},
         write: {holding: 0x0C00 + $n, type: u16}, min: 0, max: 255, rules: *moves}
      - {id: ch$n.inverse, label: {en: Action, ru: Тип выхода}, request: *R_PID_CH, byte: 18, type: u8, bits: 1, write: {coil: 0x0A00 + $n},
         options: {0: {en: Direct, ru: Прямой}, 1: {en: Inverse, ru: Инверсный}}, rules: *moves}
      - {id: ch$n.structure, label: {en: PID structure, ru: Структура ПИД}, request: *R_PID_CH, byte: 18, type: u8, bits: 2,
         help: {en: In the mixed one the gain also multiplies the integral., ru: В смешанной структуре интеграл тоже умножается на Kp.},
         write: {coil: 0x0B00 + $n}, options: {0: {en: Parallel, ru: Параллельная}, 1: {en: Mixed, ru: Смешанная}}, rules: *moves}
      - {id: ch$n.source, label: {en: Setpoint from, ru: Источник задания}, request: *R_PID_CH, byte: 18, type: u8, bits: 3,
         help: {en: An even channel can take its setpoint from the odd one before it., ru: Чётный канал может получать задание от предыдущего нечётного.},
         write: {coil: 0x0C00 + $n}, options: {0: {en: Its own Xsp, ru: Внешнее (Xsp)}, 1: {en: Its partner, ru: Программное}},
         visible: *even, rules: [*valve, *unlisted-pair]}
      - {id: ch$n.type, label: {en: Kind of pair, ru: Тип регулятора}, request: *R_PID_CH, byte: 18, type: u8, bits: 4,
         write: {coil: 0x0D00 + $n}, options: {0: {en: Ratio, ru: Соотношение}, 1: {en: Cascade, ru: Каскад}},
         visible: *even, rules: [*valve, *unlisted-pair]}
      - {id: ch$n.K, label: {en: Ratio, ru: Коэффициент соотношения}, request: *R_PID_CH, byte: 14, write: {holding: 0x0D00 + $n},
         scale: 0.01, min: 0, max: 100, visible: *ratio, rules: *moves}
      - {id: ch$n.B, label: {en: Bias of the ratio, ru: Смещение соотношения}, request: *R_PID_CH, byte: 16, write: {holding: 0x0E00 + $n},
         scale: 0.01, unit: "%", min: 0, max: 100, visible: *ratio, rules: *moves}

  # They cannot be written, but a backup holds them, so that it shows whether the unit has been recalibrated since.
  - label: {en: Calibration constants, ru: Калибровочные константы}
    items:
      - repeat: {n: 1..12}
        label: {en: Channel $n, ru: Канал $n}
        items:
          - {id: ch$n.low25, label: {en: "Code at 0.2, 25 °C", ru: "Код при 0,2 и 25 °C"}, role: calibration, request: *R_DES_CH, byte: 0}
          - {id: ch$n.mid25, label: {en: "Code at 0.6, 25 °C", ru: "Код при 0,6 и 25 °C"}, role: calibration, request: *R_DES_CH, byte: 12}
          - {id: ch$n.high25, label: {en: "Code at 1.0, 25 °C", ru: "Код при 1,0 и 25 °C"}, role: calibration, request: *R_DES_CH, byte: 2}
          - {id: ch$n.T25, label: {en: Temperature code at 25 °C, ru: Код температуры при 25 °C}, role: calibration, request: *R_DES_CH, byte: 10}
          - {id: ch$n.low45, label: {en: "Code at 0.2, 45 °C", ru: "Код при 0,2 и 45 °C"}, role: calibration, request: *R_DES_CH, byte: 4}
          - {id: ch$n.high45, label: {en: "Code at 1.0, 45 °C", ru: "Код при 1,0 и 45 °C"}, role: calibration, request: *R_DES_CH, byte: 6}
          - {id: ch$n.T45, label: {en: Temperature code at 45 °C, ru: Код температуры при 45 °C}, role: calibration, request: *R_DES_CH, byte: 8}

actions:
  - id: calibrate_point
    label: {en: Calibrate one point, ru: Калибровать одну точку}
    help:
      en: Takes the pressure now applied for this point. Go in the order of the list, with a linear scale and the filter at 0.5.
      ru: Принимает поданное сейчас давление за эту точку. Идите по порядку списка, при линейной шкале и Кф = 0,5.
    confirm:
      en: The old calibration of this point is lost, and the outputs of the channels will move.
      ru: Прежняя калибровка этой точки будет потеряна, а выходы каналов изменятся.
    arguments:
      - id: point
        label: {en: Point, ru: Точка}
        options:
          2: {en: "0.2 kgf/cm² at 25 °C", ru: "0,2 кгс/см² при 25 °C"}
          3: {en: "1.0 kgf/cm² at 25 °C", ru: "1,0 кгс/см² при 25 °C"}
          4: {en: "0.6 kgf/cm² at 25 °C", ru: "0,6 кгс/см² при 25 °C"}
          5: {en: "0.2 kgf/cm² at 45 °C", ru: "0,2 кгс/см² при 45 °C"}
          6: {en: "1.0 kgf/cm² at 45 °C", ru: "1,0 кгс/см² при 45 °C"}
      - {id: channel, label: {en: "Channel, or 0 for all", ru: "Канал или 0 для всех"}, min: 0, max: 12}
    steps:
      - repeat: {n: 1..12}
        when: channel == 0 || channel == $n
        check: ch$n.scale == 0
        else: {en: Give channel $n a linear scale first., ru: Сначала задайте каналу $n линейную шкалу.}
      - repeat: {n: 1..12}
        when: "(channel == 0 || channel == $n) && abs(ch$n.PV - (point == 4 ? 0.6 : point == 2 || point == 5 ? 0.2 : 1)) > 0.05"
        ask: &far-from-point
          en: "Channel $n reads over 0.05 kgf/cm² away from this point. Is the right pressure really applied?"
          ru: "Показание канала $n отличается от этой точки более чем на 0,05 кгс/см². Нужное давление действительно подано?"
        witness: yes
      - set: {calibration: 1}
      - send: {code: 5, words: [256 * point + channel, 0], timeout: *calibration-wait}
    finally:
      - set: {calibration: 0}

procedures:
  - id: code
    label: {en: Pressure to digital code, ru: Преобразование давления в цифровой код}
    method: {en: "Manual ЖАЯК.421814.001РЭ, 3.3.1.6 and 3.3.1.7", ru: "ЖАЯК.421814.001РЭ, пп. 3.3.1.6 и 3.3.1.7"}
    help:
      en: Join the chosen inputs to one source of pressure. Adjustment takes three points at 25 °C and, if you wish, two at 45 °C.
      ru: Соедините выбранные входы с одним задатчиком давления. Подстройка выполняется по трём точкам при 25 °C и, по желанию, по двум при 45 °C.
    arguments:
      - {id: warm, label: {en: Adjust at 45 °C too, ru: Подстроить и при 45 °C}, default: 0, visible: run.adjusting,
         options: {0: {en: "No", ru: Нет}, 1: {en: "Yes, in a chamber", ru: "Да, в термокамере"}}}
      # Nobody at the bench can know the code, so it is not asked for. It can still be given on the command line.
      - {id: filter, label: {en: Filter code during the adjustment, ru: Код фильтра на время подстройки}, min: 0, max: 255, default: 5, visible: 0}
    channels: [{repeat: {n: 1..12}, label: $n, reading: ch$n.PV, serial: ch$n.sensor}]
    points: [0, 25, 50, 75, 100]
    inputs: [{range: [0.2, 1], limit: "0.25 + 0.0025 * max(0, abs(condition.temperature - 25) - 2)"}]
    conditions:
      - &air-temperature {id: temperature, label: {en: Air temperature, ru: Температура воздуха}, unit: °C, min: 15, max: 35, usual: 25}
      - &humidity {id: humidity, label: {en: Relative humidity, ru: Относительная влажность}, unit: "%", min: 35, max: 80, usual: 50}
      - &air-pressure {id: pressure, label: {en: Air pressure, ru: Атмосферное давление}, unit: {en: kPa, ru: кПа}, min: 84, max: 106.7, usual: 100}
      - &drift {id: drift, label: {en: Change of the air temperature meanwhile, ru: Изменение температуры воздуха за время работы},
                unit: °C, min: -2, max: 2, usual: 0}
      - &soak {id: soak, label: {en: Time in these conditions, ru: Выдержка в этих условиях}, unit: {en: h, ru: ч}, min: 3, usual: 3}
    inspection: &inspection
      - {en: The case and the connectors are not damaged, ru: Корпус и разъёмы не повреждены}
      - {en: The insulation is not damaged, ru: Изоляция не повреждена}
    standards: &standards
      en: The method asks for a pressure source and a milliammeter of class 0.05, and a thermometer within 0.4 °C.
      ru: По методике нужны задатчик давления и миллиамперметр класса 0,05 и термометр с погрешностью до 0,4 °C.
    remarks: &firmware [{text: {en: "Firmware version {version.major}.{version.minor}.", ru: "Версия ПО {version.major}.{version.minor}."}}]
    note: [temperature]
    set_up:
      - &controlling
        repeat: {n: 1..12}
        when: channel.$n && ch$n.mode == 1
        ask:
          en: Channel $n is controlling, and its output will move. Make sure that its valve is safe.
          ru: Канал $n регулирует, и его выход будет меняться. Убедитесь, что для клапана это безопасно.
      - {repeat: {n: 1..12}, when: channel.$n, set: {ch$n.scale: 0}}
    adjust:
      - ask:
          en: The method asks for the filter Kf = 0.5. Etalon will set it for the adjustment, and put your setting back afterwards.
          ru: По методике нужен коэффициент фильтрации Кф = 0,5. Etalon задаст его на время подстройки, а затем вернёт прежний.
      - {repeat: {n: 1..12}, when: channel.$n, set: {ch$n.Kf: filter}}
      - repeat: {p: 2..6} # The commands: 0.2, 1.0 and 0.6 kgf/cm² at 25 °C, then 0.2 and 1.0 at 45 °C.
        each:
          - when: $p == 5 && warm
            ask: {en: Bring the chamber to 45 ± 2 °C and keep the instrument in it for 3 hours., ru: Установите в камере 45 ± 2 °C и выдержите в ней прибор 3 часа.}
            by_hand: {ambient: 45}
          - {when: $p < 5 || warm, apply: "$p == 4 ? 0.6 : $p == 2 || $p == 5 ? 0.2 : 1"}
          - repeat: {n: 1..12}
            when: ($p < 5 || warm) && channel.$n && abs(ch$n.PV - point.nominal) > 0.05
            ask: *far-from-point
            witness: yes
          - when: $p < 5 || warm
            check: "abs(point.nominal - ($p == 4 ? 0.6 : $p == 2 || $p == 5 ? 0.2 : 1)) <= 0.0004"
            else:
              en: The instrument takes the pressure for exactly this point, so the source must be within 0.0004 kgf/cm² of it.
              ru: Прибор принимает давление ровно за эту точку, поэтому задатчик должен отличаться от неё не более чем на 0,0004 кгс/см².
          - {when: $p < 5 || warm, set: {calibration: 1}}
          - {when: ($p < 5 || warm) && channel.all, send: {code: 5, words: [256 * $p, 0], timeout: *calibration-wait}}
          - {repeat: {n: 1..12}, when: ($p < 5 || warm) && channel.$n && channel.all == 0, send: {code: 5, words: [256 * $p + $n, 0], timeout: *calibration-wait}}
          - {when: $p < 5 || warm, set: {calibration: 0}}
      - when: warm
        ask: {en: Bring the instrument back to the temperature of the room., ru: Верните прибор к температуре помещения.}
        by_hand: {ambient: condition.temperature}
    finally: [{when: calibration == 1, set: {calibration: 0}}]

  - id: current
    label: {en: Pressure to output current, ru: Преобразование давления в выходной ток}
    method: {en: "Manual ЖАЯК.421814.001РЭ, 3.3.1.8", ru: "ЖАЯК.421814.001РЭ, п. 3.3.1.8"}
    help: {en: For versions 03 and 04. A milliammeter reads each output in turn., ru: Для модификаций 03 и 04. Выходы по очереди измеряют миллиамперметром.}
    channels: [{repeat: {n: 1..12}, label: $n, serial: ch$n.sensor}]
    points: [0, 25, 50, 75, 100]
    inputs:
      - range: [4, 20]
        unit: {en: mA, ru: мА}
        signal: {name: {en: Pressure, ru: Давление}, unit: {en: kgf/cm², ru: кгс/см²}}
        signal_range: [0.2, 1]
        limit: "0.5 + 0.005 * max(0, abs(condition.temperature - 25) - 2) + 0.1 * max(0, min(condition.load, 500)) / 500"
    conditions:
      - *air-temperature
      - *humidity
      - *air-pressure
      - *drift
      - *soak
      - {id: load, label: {en: Load of the output, ru: Сопротивление нагрузки}, unit: {en: Ω, ru: Ом}, min: 0, max: 500, usual: 0}
    inspection: *inspection
    standards: *standards
    remarks: *firmware
    note: [temperature]
    set_up:
      - *controlling
      - {repeat: {n: 1..12}, when: channel.$n, set: {ch$n.mode: 0, ch$n.scale: 0}}

panels:
  - kind: grid
    label: {en: Channels, ru: Каналы}
    parts:
      - repeat: {n: 1..12}
        label: $n
        cells: [ch$n.PV, ch$n.out, ch$n.mode, ch$n.scale, ch$n.Kf, ch$n.auto, ch$n.Xsp, ch$n.Xman, ch$n.Kp, ch$n.Ti, ch$n.Td,
                ch$n.Nd, ch$n.Xd, ch$n.Xmin, ch$n.Xmax, ch$n.inverse, ch$n.structure, ch$n.source, ch$n.type, ch$n.K, ch$n.B,
                ch$n.sensor]
  - kind: faceplate
    label: {en: Controllers, ru: Регуляторы}
    parts:
      - repeat: {p: 1..6}
        each:
          - label: {en: "Channel ${2 * p - 1}", ru: "Канал ${2 * p - 1}"}
            enabled: ch${2 * p - 1}.mode == 1 || (ch${2 * p}.mode == 1 && ch${2 * p}.source == 1 && ch${2 * p}.type == 1)
            pv: ch${2 * p - 1}.PV
            percent: (ch${2 * p - 1}.PV - 0.2) / 0.008
            setpoint: ch${2 * p - 1}.Xsp
            output: ch${2 * p - 1}.out
            manual: ch${2 * p - 1}.Xman
            auto: ch${2 * p - 1}.auto
            fields: ["ch${2 * p - 1}.mode", "ch${2 * p - 1}.Kp", "ch${2 * p - 1}.Ti", "ch${2 * p - 1}.Td"]
            notes:
              - when: ch${2 * p}.mode == 1 && ch${2 * p}.source == 1 && ch${2 * p}.type == 1
                text: {en: "Leads the cascade: sets channel ${2 * p}'s setpoint.", ru: "Ведущий в каскаде: формирует задание каналу ${2 * p}."}
          - label: {en: "Channel ${2 * p}", ru: "Канал ${2 * p}"}
            enabled: ch${2 * p}.mode == 1
            pv: ch${2 * p}.PV
            percent: (ch${2 * p}.PV - 0.2) / 0.008
            setpoint: ch${2 * p}.Xsp
            own_setpoint: ch${2 * p}.source == 0
            output: ch${2 * p}.out
            manual: ch${2 * p}.Xman
            auto: ch${2 * p}.auto
            fields: ["ch${2 * p}.mode", "ch${2 * p}.Kp", "ch${2 * p}.Ti", "ch${2 * p}.Td", "ch${2 * p}.source", "ch${2 * p}.type",
                     "ch${2 * p}.K", "ch${2 * p}.B"]
            notes:
              - when: ch${2 * p}.source == 1 && ch${2 * p}.type == 0
                text: {en: "Keeps a ratio to channel ${2 * p - 1}, by K and B.", ru: "Держит соотношение с каналом ${2 * p - 1} по K и B."}
              - when: ch${2 * p}.source == 1 && ch${2 * p}.type == 1
                text: {en: "Follows channel ${2 * p - 1} in cascade.", ru: "Ведомый в каскаде с каналом ${2 * p - 1}."}
