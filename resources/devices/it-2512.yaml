# ИТ-2512, after appendix Б of ГРБА.421221.001РЭ: the commands of table Б.1 and the settings of Б.5.7.
format: 1
id: it-2512
extends: hart
name: {en: IT-2512, ru: ИТ-2512}
title: {en: pH transmitter, ru: Преобразователь промышленный}
maker: {en: Izmeritelnaya Tekhnika, ru: ООО «Измерительная техника»}

standing: manual
sources: [ГРБА.421221.001РЭ]

assumptions:
  - en: Address 0 gives the analog output, and 1 to 15 hold it at 4 mA, as in Б.5.2; the text of command 6 has it the other way round.
    ru: При адресе 0 аналоговый выход работает, при 1–15 ток равен 4 мА, как в Б.5.2; в описании команды 6 сказано наоборот.
  - en: The manual's example uses a long address with device type 0. It is tried if the address that HART derives stays unanswered.
    ru: В примере из руководства длинный адрес содержит тип устройства 0. Он пробуется, если на адрес по правилам HART нет ответа.
  - en: Electrode resistances and their limits travel in kΩ, and the host time-out is in seconds.
    ru: Сопротивления электродов и их пределы передаются в кОм, а тайм-аут связи с хостом задаётся в секундах.
  - en: No command switches the output off; Б.5.7 itself stops it at 4 mA for that.
    ru: Команды выключения выхода нет; в Б.5.7 для этого выход останавливают на 4 мА.

line:
  timeout: 3500 # As long as the maker's program waits.
  retries: 1
  poll: 2000

recognise:
  - [{code: 0, byte: 1, equals: 254}, {code: 0, byte: 2, equals: 1}]

responses:
  8: {text: {en: The instrument cannot change its output current., ru: Прибор не может изменить выходной ток.}}
  12: {text: {en: The instrument does not take this unit., ru: Прибор не принимает эту единицу измерения.}}
  16:
    state: {en: calibrating, ru: градуировка}
    text: {en: Someone is calibrating it at its panel., ru: Прибор градуируют с его клавиатуры.}

slow:
  when: Rm.checked == 1 || Rr.checked == 1
  seconds: 75
  state: {en: testing electrodes, ru: проверка электродов}
  text:
    en: With electrode diagnostics on, it may answer only once a minute.
    ru: При включённой диагностике электродов прибор может отвечать раз в минуту.

without: [longTag, loopMode, alarm, transfer, protected, manufacturer7, deviceType7, changes, ownStatus, extendedStatus,
          standardStatus, model, ownUnit, class, burst, lockState, slotUnit, PV.class, SV.class, TV.class, QV.class,
          /Variables, /Sensor trim, trim_4ma, trim_20ma, zero, trim_lower, trim_upper, factory_trim, self_test, clear_changed, force,
          lock, unlock, squawk, burst_off, burst_on, input_to_current, range]

not_backed_up:
  en: The electrode diagnostics and the calibration constants are not in a backup.
  ru: В копию не входят настройки диагностики электродов и константы градуировки.

shared:
  - &megohm {en: MΩ, ru: МОм}
  - &millivolt {en: mV, ru: мВ}
  - &no-yes {0: {en: "No", ru: Нет}, 1: {en: "Yes", ru: Да}}
  - &off-on {0: {en: "Off", ru: Выключена}, 1: {en: "On", ru: Включена}}
  - &span-rules
    - when: >-
        unit == 59 && min(abs(abs(URV - LRV) - 1), abs(abs(URV - LRV) - 1.5), abs(abs(URV - LRV) - 2), abs(abs(URV - LRV) - 2.5),
        abs(abs(URV - LRV) - 5), abs(abs(URV - LRV) - 10), abs(abs(URV - LRV) - 15)) > 0.0001
      refuse:
        en: "The span must be 1, 1.5, 2, 2.5, 5, 10 or 15 pH."
        ru: "Ширина диапазона должна быть 1; 1,5; 2; 2,5; 5; 10 или 15 pH."
    - when: >-
        unit == 36 && min(abs(abs(URV - LRV) - 100), abs(abs(URV - LRV) - 150), abs(abs(URV - LRV) - 200), abs(abs(URV - LRV) - 250),
        abs(abs(URV - LRV) - 500), abs(abs(URV - LRV) - 1000), abs(abs(URV - LRV) - 1500), abs(abs(URV - LRV) - 2000)) > 0.01
      refuse:
        en: "The span must be 100, 150, 200, 250, 500, 1000, 1500 or 2000 mV."
        ru: "Ширина диапазона должна быть 100, 150, 200, 250, 500, 1000, 1500 или 2000 мВ."
    - warn: {en: The loop current will change., ru: Ток в петле изменится.}
  - &lower-first {en: The lower limit would be above the upper., ru: Нижний предел оказался бы выше верхнего.}
  - &beyond-limits {en: It is outside its limits., ru: Вне допустимых пределов.}
  - &not-checked {en: Its diagnostics are off., ru: Диагностика электрода выключена.}
  - &by-panel {en: Set by calibrating at the panel., ru: Определяется градуировкой с клавиатуры прибора.}

menu:
  - label: Process
    items:
      # Bit 7 comes with any of bits 0 to 2, so a saturated current alone must not disown the pH.
      - id: PV
        label: {en: pH or EMF, ru: pH или ЭДС}
        decimals: "PV.unit == 59 ? 2 : 1"
        sensor: [compensation, pHi, Ei, Ks]
        doubts: &disown-pv
          - when: bit(status, 0) || (bit(status, 7) && mod(status, 8) == 0)
            fault: {en: The instrument reports a measuring error., ru: Прибор сообщает об ошибке измерения.}
      - id: SV
        label: {en: Temperature, ru: Температура раствора}
        decimals: 1
        doubts: [{when: "bit(errors, 7)", fault: {en: The temperature cannot be measured., ru: Ошибка измерения температуры.}}]
      - id: TV
        label: {en: Glass electrode's resistance, ru: Сопротивление измерительного электрода}
        decimals: 0
        doubts: [{when: "bit(errors, 5)", warn: *beyond-limits}]
      - id: QV
        label: {en: EMF of the electrodes, ru: ЭДС электродной системы}
        decimals: 1
        doubts: [{when: "bit(errors, 3)", fault: {en: The EMF cannot be measured., ru: Ошибка измерения ЭДС.}}]
      - {id: current, label: {en: Output current, ru: Выходной ток}, decimals: 2,
         doubts: [{when: stopped == 1, warn: {en: The output is stopped., ru: Выход остановлен.}},
                  {when: "bit(status, 2)", warn: {en: It is saturated., ru: Ток в насыщении.}}]}
      - {id: percent, doubts: *disown-pv}
      - id: errors
        label: {en: Measuring errors, ru: Ошибки измерения}
        role: live
        request: {code: 48}
        type: u8
        options: {0: {en: none, ru: нет}}
        flags:
          0: {en: Ei out of limits, ru: Ei вне допуска}
          3: {en: EMF error, ru: ошибка измерения мВ}
          4: {en: pH error, ru: ошибка измерения pH}
          5: {en: glass electrode out of limits, ru: сопротивление измерительного электрода вне допуска}
          6: {en: reference electrode out of limits, ru: сопротивление электрода сравнения вне допуска}
          7: {en: temperature error, ru: ошибка измерения температуры}

  - label: Output
    items:
      - id: unit
        help: {en: Set the range anew with it., ru: Вместе с ней задайте диапазон заново.}
        options: {59: pH, 36: *millivolt}
      - {id: LRV, rules: *span-rules}
      - {id: URV, rules: *span-rules}
      - id: outputMode
        label: {en: State of the output, ru: Состояние выхода}
        help: {en: "To stop the output, write its stopped current.", ru: "Чтобы остановить выход, запишите ток остановленного выхода."}
        role: command
        request: {code: 135}
        type: u8
        options: {0: {en: Working, ru: Рабочий}, 1: {en: Stopped, ru: СТОП}, 2: {en: "Off", ru: ВЫКЛ.}}
        write: {code: 40, data: [0, 0, 0, 0]}
        rules:
          - when: outputMode != 0
            refuse:
              en: To stop the output, write "Stop the output at"; 4 mA stands for switching it off.
              ru: Чтобы остановить выход, запишите параметр «Остановить выход на токе»; выключению соответствует 4 мА.
      - id: stopCurrent
        label: {en: Stop the output at, ru: Остановить выход на токе}
        help: {en: Read back it is the present current., ru: При чтении здесь текущий выходной ток.}
        role: command
        request: {code: 135}
        byte: 1
        type: f32
        unit: {en: mA, ru: мА}
        min: 4
        max: 20
        decimals: 2
        write: {code: 40, data: [stopCurrent]}
        rules:
          - confirm:
              en: The output stays at this current, also after Etalon is closed, until its state is set to Working.
              ru: Выход останется на этом токе, в том числе после закрытия Etalon, пока ему не вернут состояние «Рабочий».

  - label: Communication
    items:
      - {id: pollAddress, write: {code: 6, data: [pollAddress]}}
      - id: hostTimeout
        label: {en: Host control time-out, ru: Тайм-аут управления от хоста}
        help:
          en: Its keys are locked until it has had no request for this long. Etalon's polling keeps it so.
          ru: Клавиатура заблокирована, пока запросы приходят чаще. Опрос из Etalon поддерживает это состояние.
        role: command
        type: u8
        unit: {en: s, ru: с}
        min: 1
        max: 255
        write: {code: 132, data: [hostTimeout]}

  - label: More status
    items:
      - {id: saturated, label: {en: Output saturated, ru: Выход в насыщении}, role: info, request: {code: 48}, byte: 8, type: u8, bits: 0, options: *no-yes}
      - {id: stopped, label: {en: Output stopped, ru: Выход остановлен}, role: info, request: {code: 48}, byte: 11, type: u8, bits: 0, options: *no-yes}
      - {id: calibrating, label: {en: Being calibrated, ru: Идёт градуировка}, role: info, request: {code: 48}, byte: 24, type: u8, bits: 1, options: *no-yes}

  - label: {en: Temperature, ru: Термокомпенсация}
    items:
      - {id: compensation, label: {en: Compensation, ru: Вид термокомпенсации}, request: {code: 130}, type: u8,
         options: {0: {en: Automatic, ru: Автоматическая}, 1: {en: Manual, ru: Ручная}}, write: {code: 131, data: [compensation]}}
      - {id: manualT, label: {en: Manual temperature, ru: Ручная температура}, request: {code: 128, data: [0]}, type: f32, unit: °C,
         visible: compensation == 1, write: {code: 129, data: [0, manualT]}}

  - label: {en: Calibration, ru: Градуировка}
    items:
      - {id: calibrationAllowed, label: {en: Calibrating at the panel, ru: Градуировка с клавиатуры}, request: {code: 137}, type: u8,
         options: {0: {en: Forbidden, ru: Запрещена}, 1: {en: Allowed, ru: Разрешена}}, write: {code: 136, data: [calibrationAllowed]}}
      - {id: pHi, label: {en: "Isopotential point, pH", ru: "Изопотенциальная точка, pH"}, help: *by-panel, role: info,
         request: {code: 128, data: [1]}, type: f32, unit: pH, decimals: 2}
      - {id: Ei, label: {en: "Isopotential point, EMF", ru: "Изопотенциальная точка, ЭДС"}, help: *by-panel, role: info,
         request: {code: 128, data: [2]}, type: f32, unit: *millivolt, decimals: 1, doubts: [{when: "bit(errors, 0)", warn: *beyond-limits}]}
      - {id: Ks, label: {en: Slope factor, ru: Крутизна Ks}, help: *by-panel, role: info, request: {code: 128, data: [3]}, type: f32, decimals: 3}
      - {id: buffer1, label: {en: First buffer, ru: Первый раствор}, help: *by-panel, role: info, request: {code: 128, data: [4]}, type: f32, unit: pH, decimals: 2}
      - {id: buffer2, label: {en: Second buffer, ru: Второй раствор}, help: *by-panel, role: info, request: {code: 128, data: [5]}, type: f32, unit: pH, decimals: 2}

  - label: {en: Electrodes, ru: Электроды}
    items:
      - {id: Rm.checked, label: {en: "Glass electrode: diagnostics", ru: "Измерительный: диагностика"}, role: info,
         help: &by-action {en: Switched on the page Actions., ru: Включается на вкладке «Действия».},
         request: {code: 134, data: [0]}, type: u8, options: *off-on}
      - {id: Rm, label: {en: "Glass electrode: resistance", ru: "Измерительный: сопротивление"}, role: info, request: {code: 134, data: [0]},
         byte: 1, type: f32, scale: 0.001, unit: *megohm, decimals: 1,
         doubts: [{when: Rm.checked == 0, absent: *not-checked}, {when: "bit(errors, 5)", warn: *beyond-limits}]}
      - {id: RmLow, label: {en: "Glass electrode: lower limit", ru: "Измерительный: нижний предел"}, request: {code: 128, data: [6]},
         type: f32, scale: 0.001, unit: *megohm, min: 0, write: {code: 129, data: [6, RmLow]}, rules: &rm-order [{when: RmLow > RmHigh, refuse: *lower-first}]}
      - {id: RmHigh, label: {en: "Glass electrode: upper limit", ru: "Измерительный: верхний предел"}, request: {code: 128, data: [7]},
         type: f32, scale: 0.001, unit: *megohm, min: 0, write: {code: 129, data: [7, RmHigh]}, rules: *rm-order}
      - {id: Rr.checked, label: {en: "Reference electrode: diagnostics", ru: "Электрод сравнения: диагностика"}, help: *by-action, role: info,
         request: {code: 134, data: [1]}, type: u8, options: *off-on}
      - {id: Rr, label: {en: "Reference electrode: resistance", ru: "Электрод сравнения: сопротивление"}, role: info, request: {code: 134, data: [1]},
         byte: 1, type: f32, scale: 0.001, unit: *megohm, decimals: 4,
         doubts: [{when: Rr.checked == 0, absent: *not-checked}, {when: "bit(errors, 6)", warn: *beyond-limits}]}
      - {id: RrLow, label: {en: "Reference electrode: lower limit", ru: "Электрод сравнения: нижний предел"}, request: {code: 128, data: [8]},
         type: f32, scale: 0.001, unit: *megohm, min: 0, write: {code: 129, data: [8, RrLow]}, rules: &rr-order [{when: RrLow > RrHigh, refuse: *lower-first}]}
      - {id: RrHigh, label: {en: "Reference electrode: upper limit", ru: "Электрод сравнения: верхний предел"}, request: {code: 128, data: [9]},
         type: f32, scale: 0.001, unit: *megohm, min: 0, write: {code: 129, data: [9, RrHigh]}, rules: *rr-order}

actions:
  - id: diagnostics
    label: {en: Set the electrode diagnostics, ru: Настроить диагностику электродов}
    help:
      en: While they are on, the instrument may answer only once a minute. The period cannot be read back.
      ru: При включённой диагностике прибор может отвечать раз в минуту. Период прочитать нельзя.
    arguments:
      - {id: glass, label: {en: Glass electrode, ru: Измерительный электрод}, options: *off-on}
      - {id: reference, label: {en: Reference electrode, ru: Электрод сравнения}, options: *off-on}
      - {id: period, label: {en: Period, ru: Период}, type: f32, unit: {en: min, ru: мин}, min: 1, default: 60}
    steps:
      - send: {code: 133, data: [glass + 2 * reference, period]}
      - check: Rm.checked == glass && Rr.checked == reference
        else: {en: The instrument has not taken the setting., ru: Прибор не принял настройку.}
    show: [Rm.checked, Rr.checked]
  - id: electrode
    label: {en: Set the limits for an electrode, ru: Задать пределы по типу электрода}
    help: {en: "From table Б.6, which gives them at 20 °C.", ru: "По таблице Б.6, где они даны при 20 °C."}
    arguments:
      - id: model
        label: {en: Electrode, ru: Электрод}
        options: {1: ЭС-10302, 2: ЭС-10304, 3: ЭС-10602, 4: ЭСТ-0601, 5: ЭС-10604, 6: ЭСТ-0101, 7: ЭСК-10317, 8: ЭСК-10617}
    steps:
      - {when: model == 1, set: {RmLow: 400, RmHigh: 800}}
      - {when: model == 2, set: {RmLow: 450, RmHigh: 1000}}
      - {when: model == 3 || model == 4, set: {RmLow: 10, RmHigh: 80}}
      - {when: model == 5, set: {RmLow: 50, RmHigh: 450}}
      - {when: model == 6, set: {RmLow: 250, RmHigh: 1000}}
      - {when: model == 7, set: {RmLow: 500, RmHigh: 1000}}
      - {when: model == 8, set: {RmLow: 50, RmHigh: 250}}

procedures:
  - id: buffers
    label: {en: In buffer solutions, ru: По буферным растворам}
    method: {en: Comparison with standard buffers; their pH after JIS Z 8802, ru: Сличение со стандартными буферными растворами; их pH по JIS Z 8802}
    help:
      en: Each buffer's pH is corrected for its temperature; type another if its label says so. Adjustment is done at the panel.
      ru: pH каждого раствора приводится к его температуре; если на этикетке другое значение, введите его. Градуировка идёт с клавиатуры прибора.
    prompt: {en: Rinse the electrodes and put them into the buffer of %1, ru: Промойте электроды и опустите их в раствор %1}
    arguments:
      - {id: limit, label: {en: Limit of absolute error, ru: Предел абсолютной погрешности}, type: f32, unit: pH, min: 0.01, max: 1, example: 0.05,
         help: {en: The manual gives none., ru: В руководстве он не указан.}}
      - {id: first, label: {en: First buffer, ru: Первый раствор}, default: 401,
         options: &buffers {168: {en: "1.68", ru: "1,68"}, 401: {en: "4.01", ru: "4,01"}, 686: {en: "6.86", ru: "6,86"}, 918: {en: "9.18", ru: "9,18"}}}
      - {id: second, label: {en: Second buffer, ru: Второй раствор}, default: 686, options: *buffers}
      - {id: third, label: {en: Third buffer, ru: Третий раствор}, default: 918, options: *buffers}
    reading: PV
    values: ["buffer(first / 100, condition.temperature)", "buffer(second / 100, condition.temperature)", "buffer(third / 100, condition.temperature)"]
    settle_s: 5 + 3 * damping
    inputs: [{range: [0, 14], error: absolute, limit: limit}]
    conditions:
      - {id: temperature, label: {en: Temperature of the buffers, ru: Температура растворов}, unit: °C, min: 0, max: 95, usual: 20}
      - {id: room_temperature, label: {en: Air temperature, ru: Температура воздуха}, unit: °C, usual: 20}
      - {id: room_humidity, label: {en: Relative humidity, ru: Относительная влажность}, unit: "%", usual: 50}
      - {id: room_pressure, label: {en: Air pressure, ru: Атмосферное давление}, unit: {en: kPa, ru: кПа}, usual: 100}
    inspection: [{en: The electrodes are whole and clean, ru: Электроды целы и чисты}]
    set_up:
      - check: unit == 59
        else: {en: Set its unit to pH first., ru: Сначала выберите единицу измерения pH.}
      - ask: {en: The output will follow the buffers. Put any controller that uses it in manual., ru: Выход будет следовать за растворами. Переведите регулятор в ручной режим.}
    adjust:
      - set: {calibrationAllowed: 1}
      - ask:
          en: Calibrate in two buffers at the instrument's panel, and go on once it is measuring again.
          ru: Выполните градуировку по двум растворам с клавиатуры прибора и продолжите, когда он вернётся к измерениям.
        by_hand: {calibrate: 1}
    note: [Ks, pHi, Ei]
  - id: loop
    help: {en: Etalon fixes the current and a reference meter in the loop reads it., ru: "Etalon задаёт ток, а эталонный миллиамперметр в петле его измеряет."}
    adjust: []

panels:
  - kind: tiles
    label: {en: Measurement, ru: Измерение}
    parts: [{cells: [PV, SV]}, {cells: [current, percent]}, {cells: [status, errors]}]
  - kind: range
    label: {en: Range, ru: Диапазон}
    parts: [{unit: unit, ends: [LRV, URV], limits: [LSL, USL], least_span: minSpan, fields: [damping], reading: PV}]
  - kind: loop
    label: {en: Loop, ru: Петля}
    parts: [{action: loop_test, steps: [4, 8, 12, 16, 20], reading: current, ends: [LRV, URV]}]
  - kind: checklist
    label: {en: Check, ru: Контроль}
    parts:
      - {label: {en: Temperature, ru: Температура}, cells: [compensation, SV]}
      - {label: {en: Output, ru: Выход}, cells: [unit, LRV, URV, damping, outputMode, current]}
      - {label: {en: Calibration, ru: Градуировка}, cells: [pHi, Ei, Ks]}
      - {label: {en: Electrodes, ru: Электроды}, cells: [Rm.checked, Rm, Rr.checked, Rr]}
