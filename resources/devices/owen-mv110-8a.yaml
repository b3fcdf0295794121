# ОВЕН МВ110-8А. Over Modbus it only gives its measurements: six registers for each input.
format: 1
id: owen-mv110-8a
name: {en: MV110-8A, ru: МВ110-8А}
title: {en: "Analog input module, 8 channels", ru: "Модуль аналогового ввода, 8 каналов"}
maker: {en: OWEN, ru: ОВЕН}

standing: published
sources:
  - github.com/RAA80/python-owen
  - github.com/Squarc/plc_pp
  - mv110_probe.py, a probe for this module, for the status codes

assumptions:
  - en: "The line settings offered are common ones. Take the real ones from the instrument's panel, or scan for them."
    ru: "Предложены распространённые настройки связи. Действительные посмотрите на панели прибора или найдите сканированием."
  - en: "The unit of a measured value depends on the sensor type, whose codes the sources do not give, so none is shown."
    ru: "Единица измеряемой величины зависит от типа датчика, а его коды в источниках не приведены, поэтому она не показывается."
  - en: "The sources give no register in which it names itself, so a scan finds it but cannot name it."
    ru: "В источниках нет регистра с именем прибора, поэтому поиск его находит, но не опознаёт."

line: {protocols: [rtu, ascii], baud: 9600, format: 8N1, address: 16, timeout: 300, poll: 1000}
modbus: {bridge: [0..47]}

shared:
  - &states
    0: {en: good, ru: норма}
    0xF000: {en: the value is known to be wrong, ru: значение недостоверно}
    0xF006: {en: no value yet, ru: измерение ещё не готово}
    0xF007: {en: the input is switched off, ru: вход отключён}
    0xF008: {en: the cold junction is too warm, ru: холодный спай перегрет}
    0xF009: {en: the cold junction is too cold, ru: холодный спай переохлаждён}
    0xF00A: {en: above the range, ru: выше диапазона}
    0xF00B: {en: below the range, ru: ниже диапазона}
    0xF00C: {en: the sensor is shorted, ru: датчик замкнут}
    0xF00D: {en: the sensor is open, ru: обрыв датчика}
    0xF00E: {en: the converter does not answer, ru: АЦП не отвечает}
    0xF00F: {en: a calibration constant is wrong, ru: неверный калибровочный коэффициент}

menu:
  - label: {en: Inputs, ru: Входы}
    items:
      - repeat: {n: 1..8}
        each:
          - {id: ch$n, label: {en: Input $n, ru: Вход $n},
             role: live, holding: "${6 * n - 2}", type: f32, fault: ch$n.state}
          - {id: ch$n.state, label: {en: State of input $n, ru: Состояние входа $n},
             role: live, holding: "${6 * n - 4}", options: *states}
