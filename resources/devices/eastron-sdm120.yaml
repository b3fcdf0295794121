# Eastron SDM120. Every value is a float in two input registers.
format: 1
id: eastron-sdm120
name: SDM120
title: {en: Single-phase electricity meter, ru: Счётчик электроэнергии однофазный}
maker: Eastron

standing: published
sources:
  - github.com/volkszaehler/mbmd
  - github.com/peufeu2/GrugBus

assumptions:
  - en: "Meters leave the factory at 2400 or at 9600 bit/s. Address and speed are changed on the meter, not here."
    ru: "Счётчики выпускаются со скоростью 2400 или 9600 бит/с. Адрес и скорость меняются на самом счётчике."
  - en: "Not every meter of this model gives its code, so a scan finds it but does not name it."
    ru: "Не каждый счётчик этой модели сообщает свой код, поэтому поиск его находит, но не опознаёт."

line: {protocols: [rtu], baud: 2400, format: 8N1, address: 1, timeout: 500, poll: 2000}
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
  - label: {en: Values, ru: Значения}
    items:
      - {id: voltage, label: {en: Voltage, ru: Напряжение}, role: live, input: 0, type: f32, unit: *V, decimals: 1}
      - {id: current, label: {en: Current, ru: Ток}, role: live, input: 6, type: f32, unit: *A, decimals: 3}
      - {id: power, label: {en: Active power, ru: Активная мощность},
         role: live, input: 0x0C, type: f32, unit: *W, decimals: 1}
      - {id: apparent_power, label: {en: Apparent power, ru: Полная мощность},
         role: live, input: 0x12, type: f32, unit: *VA, decimals: 1}
      - {id: reactive_power, label: {en: Reactive power, ru: Реактивная мощность},
         role: live, input: 0x18, type: f32, unit: *var, decimals: 1}
      - {id: power_factor, label: {en: Power factor, ru: Коэффициент мощности},
         role: live, input: 0x1E, type: f32, decimals: 3}
      - {id: frequency, label: {en: Frequency, ru: Частота}, role: live, input: 0x46, type: f32, unit: *Hz, decimals: 2}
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
