# Eastron SDM630. Every value is a float in two input registers.
format: 1
id: eastron-sdm630
name: SDM630
title: {en: Three-phase electricity meter, ru: Счётчик электроэнергии трёхфазный}
maker: Eastron

standing: published
sources:
  - github.com/volkszaehler/mbmd
  - github.com/peufeu2/GrugBus

assumptions:
  - en: "The line settings offered are common ones. Take the real ones from the instrument's panel, or scan for them."
    ru: "Предложены распространённые настройки связи. Действительные посмотрите на панели прибора или определите поиском приборов."
  - en: "Not every meter of this model gives its code, so a scan finds it but does not name it."
    ru: "Не каждый счётчик этой модели сообщает свой код, поэтому сканирование его находит, но не опознаёт."

line: {protocols: [rtu], baud: 9600, format: 8N1, address: 1, timeout: 500, poll: 2000}
main_value: power
modbus: {max_registers: 80}

shared:
  - &V {en: V, ru: В}
  - &A {en: A, ru: А}
  - &W {en: W, ru: Вт}
  - &VA {en: VA, ru: В·А}
  - &var {en: var, ru: вар}
  - &Hz {en: Hz, ru: Гц}
  - &kWh {en: kWh, ru: кВт·ч}
  - &kvarh {en: kvarh, ru: квар·ч}

menu:
  - label: {en: All phases, ru: По трём фазам}
    items:
      - {id: power, label: {en: Active power, ru: Активная мощность},
         role: live, input: 0x34, type: f32, unit: *W, decimals: 0}
      - {id: apparent_power, label: {en: Apparent power, ru: Полная мощность},
         role: live, input: 0x38, type: f32, unit: *VA, decimals: 0}
      - {id: reactive_power, label: {en: Reactive power, ru: Реактивная мощность},
         role: live, input: 0x3C, type: f32, unit: *var, decimals: 0}
      - {id: power_factor, label: {en: Power factor, ru: Коэффициент мощности},
         role: live, input: 0x3E, type: f32, decimals: 3}
      - {id: frequency, label: {en: Frequency, ru: Частота}, role: live, input: 0x46, type: f32, unit: *Hz, decimals: 2}
      - {id: neutral_current, label: {en: Neutral current, ru: Ток нейтрали},
         role: live, input: 0xE0, type: f32, unit: *A, decimals: 3}
  - repeat: {n: 1..3}
    label: {en: Phase $n, ru: Фаза $n}
    items:
      - {id: L$n.voltage, label: {en: Voltage L$n, ru: Напряжение L$n},
         role: live, input: "${0x00 + 2 * (n - 1)}", type: f32, unit: *V, decimals: 1}
      - {id: L$n.current, label: {en: Current L$n, ru: Ток L$n},
         role: live, input: "${0x06 + 2 * (n - 1)}", type: f32, unit: *A, decimals: 3}
      - {id: L$n.power, label: {en: Active power L$n, ru: Активная мощность L$n},
         role: live, input: "${0x0C + 2 * (n - 1)}", type: f32, unit: *W, decimals: 0}
      - {id: L$n.apparent_power, label: {en: Apparent power L$n, ru: Полная мощность L$n},
         role: live, input: "${0x12 + 2 * (n - 1)}", type: f32, unit: *VA, decimals: 0}
      - {id: L$n.reactive_power, label: {en: Reactive power L$n, ru: Реактивная мощность L$n},
         role: live, input: "${0x18 + 2 * (n - 1)}", type: f32, unit: *var, decimals: 0}
      - {id: L$n.power_factor, label: {en: Power factor L$n, ru: Коэффициент мощности L$n},
         role: live, input: "${0x1E + 2 * (n - 1)}", type: f32, decimals: 3}
      - {id: L$n.distortion, label: {en: Voltage distortion L$n, ru: Искажения напряжения L$n},
         role: info, input: "${0xEA + 2 * (n - 1)}", type: f32, unit: "%", decimals: 1}
      - {id: L$n.import, label: {en: "Active energy L$n, imported", ru: "Активная энергия L$n, приём"},
         role: info, input: "${0x15A + 2 * (n - 1)}", type: f32, unit: *kWh, decimals: 3}
      - {id: L$n.export, label: {en: "Active energy L$n, exported", ru: "Активная энергия L$n, отдача"},
         role: info, input: "${0x160 + 2 * (n - 1)}", type: f32, unit: *kWh, decimals: 3}
  - label: {en: Energy, ru: Энергия}
    items:
      - {id: import, label: {en: "Active energy, imported", ru: "Активная энергия, приём"},
         role: live, input: 0x48, type: f32, unit: *kWh, decimals: 3}
      - {id: export, label: {en: "Active energy, exported", ru: "Активная энергия, отдача"},
         role: live, input: 0x4A, type: f32, unit: *kWh, decimals: 3}
      - {id: reactive_import, label: {en: "Reactive energy, imported", ru: "Реактивная энергия, приём"},
         role: live, input: 0x4C, type: f32, unit: *kvarh, decimals: 3}
      - {id: reactive_export, label: {en: "Reactive energy, exported", ru: "Реактивная энергия, отдача"},
         role: live, input: 0x4E, type: f32, unit: *kvarh, decimals: 3}
      - {id: energy, label: {en: "Active energy, total", ru: "Активная энергия, всего"},
         role: live, input: 0x156, type: f32, unit: *kWh, decimals: 3}
      - {id: reactive_energy, label: {en: "Reactive energy, total", ru: "Реактивная энергия, всего"},
         role: live, input: 0x158, type: f32, unit: *kvarh, decimals: 3}
