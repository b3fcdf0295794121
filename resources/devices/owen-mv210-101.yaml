# ОВЕН МВ210-101. A register is writable only where two of the sources agree on it.
format: 1
id: owen-mv210-101
name: {en: MV210-101, ru: МВ210-101}
title: {en: "Analog input module, 8 channels, Ethernet", ru: "Модуль аналогового ввода, 8 каналов, Ethernet"}
maker: {en: OWEN, ru: ОВЕН}

standing: published
sources:
  - github.com/RAA80/python-owen
  - github.com/jean-cih/ModbusBridge

assumptions:
  - en: "The module is reached over Ethernet, by Modbus TCP. Modbus RTU is offered only for its simulator."
    ru: "Модуль подключается по Ethernet, протоколом Modbus TCP. Modbus RTU предлагается только для его имитатора."
  - en: "Any status but 0 is taken for a fault of that input."
    ru: "Любое состояние, кроме 0, считается неисправностью входа."
  - en: "The sources do not show the order of the bytes in its texts, so it is recognised in either."
    ru: "Порядок байтов в строках из источников не ясен, поэтому модуль опознаётся при любом."
  - en: "The unit of a measured value depends on the sensor type, whose codes the sources do not give, so none is shown."
    ru: "Единица измеряемой величины зависит от типа датчика, а его коды в источниках не приведены, поэтому она не показывается."

# A simulated line is a serial one, so RTU comes first. Over the network, the link chooses TCP.
line: {protocols: [rtu, tcp], address: 1, timeout: 500, poll: 1000}
modbus: {order: CDAB, write_function: 16, bridge: [4000..4023]}

recognise:
  - [{code: 3, words: [0xF000, 16], contains: 210-101}]
  - [{code: 3, words: [0xF000, 16], contains: 12-001}]
identity: [model]

menu:
  - label: {en: Inputs, ru: Входы}
    items:
      - repeat: {n: 1..8}
        each:
          - {id: ch$n, label: {en: Input $n, ru: Вход $n},
             sensor: [ch$n.type, ch$n.low, ch$n.high],
             role: live, holding: "${3997 + 3 * n}", type: f32, fault: ch$n.state}
          - {id: ch$n.state, label: {en: State of input $n, ru: Состояние входа $n}, role: live, holding: "${4071 + n}"}
  - repeat: {n: 1..8}
    label: {en: Settings of input $n, ru: Настройки входа $n}
    items:
      - {id: ch$n.type, label: {en: Sensor type, ru: Тип датчика}, holding: "${4100 + 16 * (n - 1)}", type: u32,
         help: {en: "The code as the maker's manual lists it.",
                ru: "Код по таблице из руководства изготовителя."}}
      - {id: ch$n.band, label: {en: Filter band, ru: Полоса фильтра}, holding: "${4102 + 16 * (n - 1)}", min: 0, max: 100}
      - {id: ch$n.point, label: {en: Decimal point, ru: Положение десятичной точки},
         holding: "${4103 + 16 * (n - 1)}", min: 0, max: 7}
      - {id: ch$n.offset, label: {en: Offset correction, ru: Сдвиг характеристики},
         role: calibration, holding: "${4104 + 16 * (n - 1)}", type: f32, min: -10000, max: 10000}
      - {id: ch$n.slope, label: {en: Slope correction, ru: Наклон характеристики},
         role: calibration, holding: "${4106 + 16 * (n - 1)}", type: f32, min: -1, max: 10}
      - {id: ch$n.high, label: {en: Top of the scale, ru: Верхняя граница шкалы},
         holding: "${4108 + 16 * (n - 1)}", type: f32, min: -10000, max: 10000}
      - {id: ch$n.low, label: {en: Bottom of the scale, ru: Нижняя граница шкалы},
         holding: "${4110 + 16 * (n - 1)}", type: f32, min: -10000, max: 10000}
      - {id: ch$n.filter, label: {en: Filter time constant, ru: Постоянная времени фильтра},
         holding: "${4112 + 16 * (n - 1)}"}
      - {id: ch$n.period, label: {en: Measuring period, ru: Период измерения},
         holding: "${4113 + 16 * (n - 1)}", unit: {en: ms, ru: мс}, min: 600, max: 10000}
  - label: {en: About, ru: О приборе}
    items:
      - {id: model, label: {en: Model, ru: Тип прибора},
         role: info, holding: 0xF000, type: text, length: 32, encoding: windows-1251, default: МВ210-101}
      - {id: firmware, label: {en: Firmware, ru: Версия ПО}, role: info, holding: 0xF010, type: text, length: 32}
