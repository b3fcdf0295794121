# НПТ-1ЦМ and НПТ-2ЦМ, after the manual АВДП.405500.004.01РЭ: registers from table 4, menu from
# appendix Е, errors from appendix Д, verification from appendix G.
format: 1
id: npt-cm
name: {en: NPT-CM, ru: НПТ-ЦМ}
title: {en: Temperature transmitter, ru: Преобразователь температуры}
maker: {en: NPP Avtomatika, ru: ЗАО «НПП «Автоматика»}

standing: manual
sources: [АВДП.405500.004.01РЭ]
assumptions:
  - en: Unscaled voltage and the limits inPL and inPH are in volts, as in Е.4.7; table 1 gives the range in millivolts.
    ru: Напряжение без пересчёта и пределы inPL, inPH считаются заданными в вольтах, как в Е.4.7; в таблице 1 диапазон дан в милливольтах.
  - en: Type B is verified from 300 °C and the 100P family from −200 to 850 °C, where their standard curves are usable.
    ru: Тип B поверяется от 300 °C, а термометры типа П от −200 до 850 °C, где применимы их стандартные характеристики.
  - en: The factory's input type and sensor are those of the order, on the unit's label, so restoring the factory settings leaves them alone. The panel's rSt restores them.
    ru: Заводские тип входа и датчик заданы заказом и указаны на наклейке прибора, поэтому возврат к заводским настройкам их не меняет. Их восстанавливает уровень rSt на панели.

line:
  protocols: [rtu, ascii]
  baud: 9600
  format: 8N2
  address: 1
  timeout: 200 # It answers within 25 ms; the rest is for USB adapters and gateways.
  poll: 250    # It measures five times a second.

# The ЦИ-1.2 may give the same text, but it has register 7.
recognise:
  - [{code: 17, contains: IT-1CM}, {code: 3, words: [7, 1], refused: yes}]

main_value: PV

locks:
  - id: input
    open: bit(rSEn, 2)
    advice:
      en: On its panel press + and − together, choose rS, then rSEn, then A.in, and switch it on.
      ru: На его панели нажмите одновременно + и −, выберите rS, затем rSEn, затем A.in и установите on.
  - id: interface
    open: bit(rSEn, 1)
    advice:
      en: On its panel press + and − together, choose rS, then rSEn, then rS, and switch it on.
      ru: На его панели нажмите одновременно + и −, выберите rS, затем rSEn, затем rS и установите on.

shared:
  - &volt {en: V, ru: В}
  - &ohm {en: Ω, ru: Ом}
  - &input-unit [{when: tiP == 0, unit: *volt}, {when: tiP == 1, unit: *ohm}]
  - &scaled tiP <= 1 && SCAL != 0
  - &input-span
    - when: tiP <= 1 && SCAL == 1 && inPL == inPH
      warn: {en: "inPL equals inPH, so the input range is empty.", ru: "inPL равен inPH: входной диапазон пуст."}
  - &voltage {name: {en: DC voltage, ru: напряжение постоянного тока}, unit: {en: mV, ru: мВ}}
  - &resistance {name: {en: resistance, ru: сопротивление}, unit: *ohm}
  # A sound unit's own error can carry the very end of a thermocouple's range beyond it, which is Err6.
  - &tc-ends [1, 1]
  - &tc-limit "compensation ? 0.5 : 0.25"

menu:
  - label: {en: Measurement, ru: Измерение}
    items:
      - id: PV
        label: {en: Measured value, ru: Измеренное значение}
        help:
          en: The result in the units of the display, at full resolution whatever dP is.
          ru: Результат в единицах индикации, с полным разрешением независимо от dP.
        role: live
        sensor: [tiP, SEnS, SCAL, rt0, ScH, cJc]
        holding: 0xB0
        type: f32
        fault: error
        decimals: 2
        cases:
          - {when: tiP >= 2, unit: °C}
          - {when: tiP == 0 && SCAL == 0, unit: *volt, decimals: 5}
          - {when: tiP == 1 && SCAL == 0, unit: *ohm}
          - {decimals: 3}
      - id: error
        label: {en: Error code, ru: Код ошибки}
        help:
          en: While it is not zero, the measured value is not valid.
          ru: Пока код не равен нулю, измеренное значение недостоверно.
        role: live
        holding: 0xAF
        options:
          0: {en: none, ru: нет}
          1: {en: "Err1, no link to the analog part", ru: "Err1, нет связи с аналоговой частью"}
          2: {en: "Err2, the input is shorted", ru: "Err2, вход замкнут накоротко"}
          3: {en: "Err3, open sensor or input overvoltage", ru: "Err3, обрыв датчика или перенапряжение на входе"}
          4: {en: "Err4, the cold-junction sensor is shorted", ru: "Err4, замкнут датчик холодного спая"}
          5: {en: "Err5, the cold-junction sensor is open", ru: "Err5, обрыв датчика холодного спая"}
          6: {en: "Err6, the input is out of range", ru: "Err6, сигнал вне диапазона измерений"}

  - code: A.in
    label: {en: Analog input, ru: Аналоговый вход}
    items:
      - id: dP
        label: {en: Decimal point, ru: Десятичная точка}
        help:
          en: How many decimal places the instrument's own display shows.
          ru: Сколько знаков после точки показывает индикатор прибора.
        holding: 0x05
        lock: input
        options: {0: "0000", 1: "0000.", 2: "000.0", 3: "00.00", 4: "0.000"}
      - id: FiLt
        label: {en: Averaging time, ru: Время усреднения}
        help:
          en: A longer time gives a steadier but slower reading. 0 switches averaging off.
          ru: Чем больше время, тем стабильнее показания и медленнее отклик. 0 отключает усреднение.
        holding: 0x8D
        lock: input
        unit: {en: s, ru: с}
        min: 0
        max: 30
      - id: tiP
        label: {en: Input type, ru: Тип входного сигнала}
        help:
          en: What is wired to the input. The other items of this level follow from it.
          ru: Что подключено ко входу. От этого зависит состав остальных пунктов уровня.
        holding: 0x84
        write: {function: 6}
        lock: input
        options:
          0: {en: Voltage, ru: Напряжение}
          1: {en: Resistance, ru: Сопротивление}
          2: {en: RTD, ru: Термосопротивление}
          3: {en: Thermocouple, ru: Термопара}
          4: {en: Cold-junction sensor, ru: Датчик холодного спая}
      - id: SCAL
        label: {en: Input range, ru: Диапазон входного сигнала}
        help:
          en: AS.IS shows volts or ohms as measured. Any other choice maps the range onto indL … indH.
          ru: AS.IS показывает вольты или омы без пересчёта. Иначе диапазон пересчитывается в indL … indH.
        holding: 0x89
        lock: input
        visible: tiP <= 1
        options:
          0: &as-is {en: "AS.IS, not scaled", ru: "AS.IS, без пересчёта"}
          1: &free {en: "FrEE, inPL … inPH", ru: "FrEE, inPL … inPH"}
          2: {en: −1 … 1 V, ru: −1 … 1 В}
          3: {en: 0 … 0.1 V, ru: "0 … 0,1 В"}
          4: {en: 0 … 1 V, ru: 0 … 1 В}
          5: {en: 0 … 2 V, ru: 0 … 2 В}
        cases:
          - {when: tiP == 1, options: {0: *as-is, 1: *free}}
      - id: inPL
        label: {en: Input at the lower limit, ru: Нижний предел сигнала}
        help: {en: The signal that is shown as indL., ru: "Сигнал, при котором прибор показывает indL."}
        holding: 0x7C
        type: f32
        lock: input
        visible: tiP <= 1 && SCAL == 1
        min: -1999
        max: 9999
        cases: *input-unit
        rules: *input-span
      - id: inPH
        label: {en: Input at the upper limit, ru: Верхний предел сигнала}
        help: {en: The signal that is shown as indH., ru: "Сигнал, при котором прибор показывает indH."}
        holding: 0x7E
        type: f32
        lock: input
        visible: tiP <= 1 && SCAL == 1
        min: -1999
        max: 9999
        cases: *input-unit
        rules: *input-span
      - id: indL
        label: {en: Reading at the lower limit, ru: Нижний предел индикации}
        help: {en: The reading at the start of the input range., ru: Показание в начале входного диапазона.}
        holding: 0x80
        type: f32
        lock: input
        visible: *scaled
        min: -1999
        max: 9999
      - id: indH
        label: {en: Reading at the upper limit, ru: Верхний предел индикации}
        help: {en: The reading at the end of the input range., ru: Показание в конце входного диапазона.}
        holding: 0x82
        type: f32
        lock: input
        visible: *scaled
        min: -1999
        max: 9999
      - id: Func
        label: {en: Transfer function, ru: Функция преобразования}
        help:
          en: The square root suits a flow that is measured by a pressure drop.
          ru: Извлечение корня нужно, когда расход измеряют по перепаду давления.
        holding: 0x88
        lock: input
        visible: *scaled
        options:
          0: {en: Linear, ru: Линейная}
          1: {en: Square root, ru: Квадратный корень}
      - id: SEnS
        label: {en: Sensor, ru: Тип датчика}
        help:
          en: The sensor's nominal characteristic. The same code means another sensor when tiP changes.
          ru: Номинальная статическая характеристика датчика. При смене tiP тот же код означает другой датчик.
        holding: 0x8C
        lock: input
        visible: tiP == 2 || tiP == 3
        min: 0
        max: 12
        cases:
          - when: tiP == 2
            options:
              0: {en: "Pt, α = 0.00385", ru: "Pt, α = 0,00385"}
              1: {en: "Pt' (P), α = 0.00391", ru: "Pt' (П), α = 0,00391"}
              2: {en: "Cu, α = 0.00426", ru: "Cu, α = 0,00426"}
              3: {en: "Cu' (M), α = 0.00428", ru: "Cu' (М), α = 0,00428"}
              4: {en: "Ni (N), α = 0.00617", ru: "Ni (Н), α = 0,00617"}
          - when: tiP == 3
            options:
              0: {en: A-1, ru: ТВР (A-1)}
              1: {en: A-2, ru: ТВР (A-2)}
              2: {en: A-3, ru: ТВР (A-3)}
              3: {en: B, ru: ТПР (B)}
              4: {en: E, ru: ТХКн (E)}
              5: {en: J, ru: ТЖК (J)}
              6: {en: K, ru: ТХА (K)}
              7: {en: L, ru: ТХК (L)}
              8: {en: M, ru: ТМК (M)}
              9: {en: N, ru: ТНН (N)}
              10: {en: R, ru: ТПП (R)}
              11: {en: S, ru: ТПП (S)}
              12: {en: T, ru: ТМК (T)}
      - id: rt0
        label: {en: Resistance at 0 °C, ru: Сопротивление при 0 °C}
        help:
          en: "R0 of the sensor: 100 for a Pt100, 50 for a 50M. Its measured value trims out the sensor's own error."
          ru: "R0 датчика: 100 для Pt100, 50 для 50М. Измеренное значение R0 устраняет погрешность самого датчика."
        holding: 0x7A
        type: f32
        lock: input
        visible: tiP == 2
        unit: *ohm
        min: 40
        max: 2200
        rules:
          - when: rt0 > 2000
            warn:
              en: The register takes this value, but the panel's own limit is 2000 Ω.
              ru: Регистр принимает это значение, но с панели можно задать не более 2000 Ом.
      - id: ScH
        label: {en: Wiring, ru: Схема подключения}
        help:
          en: How many wires lead to the sensor. With two, their resistance adds to the reading.
          ru: Сколько проводов идёт к датчику. При двух их сопротивление входит в результат.
        holding: 0x8A
        lock: input
        visible: tiP == 1 || tiP == 2
        options:
          0: {en: 4 or 2 wires, ru: 4 или 2 провода}
          1: {en: 3 wires, ru: 3 провода}
      - id: cJc
        label: {en: Cold-junction compensation, ru: Компенсация холодного спая}
        help:
          en: Adds the temperature of the terminals. Switch it off only when the cold junction is held at 0 °C, or to verify.
          ru: Учитывает температуру клемм. Отключайте, только если холодный спай находится при 0 °C, или для поверки.
        holding: 0x8B
        lock: input
        visible: tiP == 3
        options:
          0: {en: "Off", ru: Выключена}
          1: {en: "On", ru: Включена}

  - code: rS
    label: {en: Interface, ru: Интерфейс}
    items:
      - id: bAud
        label: {en: Speed, ru: Скорость обмена}
        help: &followed
          en: Takes effect at once. Etalon follows the instrument to the new setting.
          ru: Действует сразу. Etalon сам переходит на новую настройку вслед за прибором.
        role: line
        holding: 0x00
        lock: interface
        unit: {en: bit/s, ru: бит/с}
        default: 3
        options: {0: 1200, 1: 2400, 2: 4800, 3: 9600, 4: 19200, 5: 38400, 6: 57600, 7: 115200}
        link: {sets: baud, to: [1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200]}
      - id: Adr
        label: {en: Address, ru: Сетевой адрес}
        help: *followed
        role: line
        holding: 0x03
        lock: interface
        default: 1
        min: 1
        max: 247
        link: {sets: address}
      - id: Par
        label: {en: Parity, ru: Контроль чётности}
        help: *followed
        role: line
        holding: 0x01
        lock: interface
        default: 0
        options:
          0: {en: None, ru: Выключен}
          1: {en: None (code 1), ru: Выключен (код 1)}
          2: {en: Even, ru: Чётность}
          3: {en: Odd, ru: Нечётность}
        link: {sets: format, to: [8N2, 8N2, 8E1, 8O1]}
      - id: Prot
        label: {en: Protocol, ru: Протокол}
        help: *followed
        role: line
        holding: 0x02
        lock: interface
        default: 0
        options: {0: RTU, 1: ASCII}
        link: {sets: protocol, to: [rtu, ascii]}
      - id: SEP
        label: {en: ASCII delimiter, ru: Разделитель ASCII}
        help:
          en: The code of the character that ends a Modbus ASCII request. The standard one is 10.
          ru: Код символа, которым кончается запрос Modbus ASCII. Стандартное значение 10.
        role: line
        holding: 0x04
        lock: interface
        visible: Prot == 1
        default: 10
        min: 0
        max: 255
        link: {sets: delimiter}
      - id: rSEn
        label: {en: Access over the line, ru: Доступ по сети}
        help:
          en: The menu levels that may be changed over the line. Only the panel can open them; from here they can only be locked, all at once.
          ru: Уровни меню, которые можно менять по сети. Открыть их можно только с панели; отсюда их можно только закрыть, все сразу.
        role: command
        holding: 0x06
        lock: interface
        flags: {0: rSt, 1: rS, 2: A.in}
        options:
          0: {en: All locked, ru: Всё закрыто}
        rules:
          - confirm:
              en: This locks every setting, and only the instrument's panel can unlock them again.
              ru: Все настройки будут закрыты, и открыть их снова можно будет только с панели прибора.

procedures:
  - id: input
    label: {en: Basic error, ru: Основная погрешность}
    method: {en: "Manual АВДП.405500.004.01РЭ, appendix G", ru: "АВДП.405500.004.01РЭ, приложение G"}
    help:
      en: The input as it is set up. A thermocouple can also be verified with its compensation off, as in G.5.5.
      ru: Вход с текущими настройками. Термопару можно поверить и с отключённой компенсацией, по G.5.5.
    document: calibration
    interval_months: 24
    arguments:
      - id: compensation
        label: {en: Cold-junction compensation, ru: Компенсация холодного спая}
        options: {0: {en: "Off (G.5.5)", ru: Отключена (G.5.5)}, 1: {en: "On (G.5.4)", ru: Включена (G.5.4)}}
        initial: cJc
        visible: tiP == 3
    remarks:
      - when: tiP == 3
        text:
          en: The limit of ±0.5 °C for the cold junction (3.2) is checked separately.
          ru: Предел ±0,5 °C для температуры свободных концов (п. 3.2) проверяется отдельно.
    set_up: [{when: tiP == 3, set: {cJc: compensation}}]
    reading: PV
    points: [0, 20, 40, 60, 80, 100]
    retreat: 1
    both_ways: yes
    settle_s: 1 + FiLt
    conditions: &conditions
      - {id: temperature, label: {en: Air temperature, ru: Температура воздуха}, unit: °C, min: 18, max: 22, usual: 20}
      - {id: humidity, label: {en: Relative humidity, ru: Относительная влажность}, unit: "%", min: 30, max: 80, usual: 50}
      - {id: pressure, label: {en: Air pressure, ru: Атмосферное давление}, unit: {en: kPa, ru: кПа}, min: 84, max: 106.7, usual: 100}
      - {id: supply, label: {en: Supply voltage, ru: Напряжение питания}, unit: *volt, min: 23.52, max: 24.48, usual: 24}
      - {id: warmup, label: {en: Warm-up time, ru: Время прогрева}, unit: {en: min, ru: мин}, min: 15, usual: 15}
    inspection: &inspection
      - {en: No mechanical damage, ru: Нет механических повреждений}
      - {en: The marking is correct, ru: Маркировка правильная}
    standards: &standards
      en: "The method asks for a resistance box of class 0.02 or, for voltage and thermocouples, a source of class 0.05, a voltmeter within 0.03 % and a thermometer that resolves 0.1 °C."
      ru: "По методике нужен магазин сопротивлений класса 0,02, а для напряжения и термопар задатчик класса 0,05, вольтметр с погрешностью до 0,03 % и термометр с ценой деления 0,1 °C."
    inputs:
      - {when: tiP == 0 && SCAL == 0, signal: *voltage, signal_range: [-1999, 2500], range: [-1.999, 2.5], limit: 0.1}
      - {when: tiP == 0 && SCAL == 1, signal: *voltage, signal_range: [1000 * inPL, 1000 * inPH], range: [indL, indH], square_root: Func, limit: 0.1}
      - {when: tiP == 0 && SCAL == 2, signal: *voltage, signal_range: [-1000, 1000], range: [indL, indH], square_root: Func, limit: 0.1}
      - {when: tiP == 0 && SCAL == 3, signal: *voltage, signal_range: [0, 100], range: [indL, indH], square_root: Func, limit: 0.1}
      - {when: tiP == 0 && SCAL == 4, signal: *voltage, signal_range: [0, 1000], range: [indL, indH], square_root: Func, limit: 0.1}
      - {when: tiP == 0 && SCAL == 5, signal: *voltage, signal_range: [0, 2000], range: [indL, indH], square_root: Func, limit: 0.1}
      # 0 Ω is a shorted input, Err2. An end below 2 Ω is moved in by 1 %, and in any case to 2 Ω.
      - {when: tiP == 1 && SCAL == 0, signal: *resistance, signal_range: [0, 6300], range: [0, 6300], inset: [1, 0], limit: 0.1}
      - when: tiP == 1 && SCAL == 1
        signal: *resistance
        signal_range: [inPL, inPH]
        range: [indL, indH]
        square_root: Func
        inset:
          - "inPL < 2 ? max(1, 100 * ((2 - inPL) / (inPH - inPL)) ^ (Func ? 0.5 : 1)) : 0"
          - "inPH < 2 ? max(1, 100 - 100 * ((2 - inPL) / (inPH - inPL)) ^ (Func ? 0.5 : 1)) : 0"
        limit: 0.1
      - {when: tiP == 2 && SEnS == 0, sensor: Pt100, r0: rt0, range: [-200, 850], limit: 0.5}
      - {when: tiP == 2 && SEnS == 1, sensor: 100P, r0: rt0, range: [-200, 850], limit: 0.5}
      - {when: tiP == 2 && SEnS == 2, sensor: Cu100, r0: rt0, range: [-50, 200], limit: 0.5}
      - {when: tiP == 2 && SEnS == 3, sensor: 100M, r0: rt0, range: [-50, 200], limit: 0.5}
      - {when: tiP == 2 && SEnS == 4, sensor: 100N, r0: rt0, range: [-60, 180], limit: 0.5}
      - {when: tiP == 3 && SEnS == 0, sensor: A-1, range: [0, 2500], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 1, sensor: A-2, range: [0, 1800], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 2, sensor: A-3, range: [0, 1800], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 3, sensor: B, range: [300, 1800], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 4, sensor: E, range: [-270, 1000], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 5, sensor: J, range: [-210, 1200], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 6, sensor: K, range: [-270, 1372], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 7, sensor: L, range: [-200, 800], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 8, sensor: M, range: [-200, 100], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 9, sensor: N, range: [-270, 1300], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 10, sensor: R, range: [-50, 1768], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 11, sensor: S, range: [-50, 1768], compensated: compensation, inset: *tc-ends, limit: *tc-limit}
      - {when: tiP == 3 && SEnS == 12, sensor: T, range: [-200, 400], compensated: compensation, inset: *tc-ends, limit: *tc-limit}

  - id: rt0
    label: {en: With the sensor's own R0, ru: С действительным R0 датчика}
    method: {en: "Manual АВДП.405500.004.01РЭ, Е.4.14 and appendix G", ru: "АВДП.405500.004.01РЭ, п. Е.4.14 и приложение G"}
    help:
      en: The source stands for a sensor with the R0 that you measured at 0 °C. Adjustment writes it to rt0.
      ru: Задатчик имитирует датчик с R0, измеренным вами при 0 °C. При подстройке Etalon записывает его в rt0.
    when: tiP == 2
    document: calibration
    interval_months: 24
    correction: yes
    retreat: 1
    arguments: [{id: measured, label: {en: Measured R0, ru: Измеренное R0}, type: f32, unit: *ohm, min: 40, max: 2200, initial: rt0}]
    reading: PV
    points: [0, 20, 40, 60, 80, 100]
    settle_s: 1 + FiLt
    conditions: *conditions
    inspection: *inspection
    standards: *standards
    inputs:
      - {when: SEnS == 0, sensor: Pt100, r0: measured, range: [-200, 850], limit: 0.5}
      - {when: SEnS == 1, sensor: 100P, r0: measured, range: [-200, 850], limit: 0.5}
      - {when: SEnS == 2, sensor: Cu100, r0: measured, range: [-50, 200], limit: 0.5}
      - {when: SEnS == 3, sensor: 100M, r0: measured, range: [-50, 200], limit: 0.5}
      - {when: SEnS == 4, sensor: 100N, r0: measured, range: [-60, 180], limit: 0.5}
    adjust: [{set: {rt0: measured}}]
    keep: [rt0]
    note: [rt0]

  - id: junction
    label: {en: Cold junction, ru: Температура свободных концов}
    method: {en: "Manual АВДП.405500.004.01РЭ, 3.2", ru: "АВДП.405500.004.01РЭ, п. 3.2"}
    help:
      en: The instrument shows its cold-junction sensor for a while, and a thermometer at its terminals is the standard.
      ru: Прибор на время переключается на датчик холодного спая, а эталоном служит термометр у его клемм.
    prompt:
      en: Put the thermometer at the terminals and let both settle. If it does not show %1, type its reading
      ru: Поместите термометр у клемм и дождитесь выравнивания температур. Если он показывает не %1, введите его показание
    when: tiP == 3 || tiP == 4
    document: calibration
    interval_months: 24
    set_up: [{set: {tiP: 4}}]
    reading: PV
    values: [condition.temperature]
    settle_s: 1 + FiLt
    conditions: *conditions
    inspection: *inspection
    standards: {en: The method asks for a thermometer that resolves 0.1 °C., ru: "По методике нужен термометр с ценой деления 0,1 °C."}
    inputs: [{range: [-40, 70], error: absolute, limit: 0.5}]
