# A plugin in format 1. Every later Etalon must read it as it is.
format: 1
id: sample
name: {en: Sample meter, ru: Образец}
line: {protocols: [rtu], baud: 19200, format: 8E1, timeout: 1000}
modbus: {max_registers: 16, order: CDAB}
menu:
  - {id: flow, label: {en: Flow, ru: Расход}, role: live, input: 0, type: f32, unit: m³/h}
  - {id: alarm, role: live, discrete: 9}
  - label: Settings
    items:
      - {id: limit, holding: 0x10, type: i16, scale: 0.1, min: -50, max: 150.5, default: 20, unit: °C}
      - {id: total, holding: 0x11, type: u32}
      - {id: mode, holding: 0x13, bits: 4..5, options: {0: slow, 1: usual, 2: fast}}
      - {id: name, holding: 0x14, type: text, length: 6}
      - {id: pump, coil: 3}
      - {id: valve, coil: 4, write: {function: 15}}
      - {repeat: {n: 1..3}, id: "point${n:2}", holding: 0x20 + $n}
