# ЦИ-1.2, after the manual АВДП.467845.002.02РЭ: registers from table 1, the test from appendix F.
format: 1
id: ci-1.2
name: {en: CI-1.2, ru: ЦИ-1.2}
title: {en: Panel display, ru: Индикатор цифровой}
maker: {en: NPP Avtomatika, ru: ЗАО «НПП «Автоматика»}

standing: manual
sources: [АВДП.467845.002.02РЭ]
assumptions:
  - en: Table 1 is the register map. §8.7 and steps 4 to 7 of appendix F use an older one, which would overwrite the protocol setting.
    ru: "Карта регистров взята из таблицы 1. В п. 8.7 и шагах 4–7 приложения F карта старая: по ней была бы испорчена настройка протокола."
  - en: The display shows whichever of int, float and segments was written last. No register tells which that was.
    ru: На дисплее то из int, float и segments, что записано последним. Узнать это по регистрам нельзя.

line:
  protocols: [rtu, ascii]
  baud: 9600
  format: 8N2
  address: 1
  timeout: 200
  poll: 1000

# It gives either its own text or the НПТ-ЦМ's; only it has register 7.
recognise:
  - [{code: 17, contains: CI1.2}]
  - [{code: 17, contains: IT-1CM}, {code: 3, words: [7, 1]}]

main_value: int

shared:
  - &followed
    en: Takes effect at once, and Etalon follows. In INIT mode it is only stored, until the next power-on.
    ru: Действует сразу, и Etalon переходит на новую настройку. В режиме INIT только запоминается до следующего включения.

ids_are_codes: yes
menu:
  - label: {en: Display, ru: Индикация}
    items:
      - id: int
        label: {en: Whole number, ru: Целое число}
        help:
          en: Shown with the point where dP puts it. Below −1999 the display says Lo, above 9999 Hi.
          ru: Выводится с точкой в позиции dP. Меньше −1999 на дисплее будет Lo, больше 9999 — Hi.
        role: command
        holding: 7
        type: i16
      - id: float
        label: {en: Number, ru: Число с плавающей точкой}
        help: {en: Rounded to four digits., ru: Округляется до четырёх разрядов.}
        role: command
        holding: 8
        type: f32
      - id: segments
        label: {en: Segment code, ru: Сегментный код}
        help:
          en: "A byte a digit, left first; bit 0 is segment a, bit 7 the point, and 0 lights it. 0xBFBFBFBF is four dashes."
          ru: "По байту на разряд, слева направо; бит 0 — сегмент a, бит 7 — точка, зажигает ноль. 0xBFBFBFBF — четыре прочерка."
        role: command
        holding: 0x0A
        type: u32
      - id: text
        overlaps: yes
        label: {en: Text, ru: Надпись}
        help: {en: The segment code as up to four characters., ru: "Сегментный код в виде надписи, до четырёх знаков."}
        role: command
        holding: 0x0A
        type: seg7
        length: 4
      - id: dP
        label: {en: Decimal point, ru: Десятичная точка}
        help: {en: It shows only once the number is written again., ru: Вступает в силу при следующей записи числа.}
        holding: 5
        options: {0: "0", 1: "0.0", 2: "0.00", 3: "0.000", 4: {en: Code 4 (not described), ru: Код 4 (не описан)}}
      - id: blink
        label: {en: Blinking, ru: Мигание}
        holding: 6
        options: {0: {en: "Off", ru: Выключено}, 1: {en: "On", ru: Включено}}

  - label: {en: Interface, ru: Интерфейс}
    items:
      - {id: bAud, label: {en: Speed, ru: Скорость обмена}, help: *followed, role: line, holding: 0, default: 3,
         unit: {en: bit/s, ru: бит/с}, options: {0: 1200, 1: 2400, 2: 4800, 3: 9600, 4: 19200, 5: 38400, 6: 57600, 7: 115200},
         link: {sets: baud, to: [1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200]}}
      - id: Par
        label: {en: Parity, ru: Контроль чётности}
        help: *followed
        role: line
        holding: 1
        default: 0
        options:
          0: {en: None, ru: Выключен}
          1: {en: None (code 1), ru: Выключен (код 1)}
          2: {en: Even, ru: Чётность}
          3: {en: Odd, ru: Нечётность}
        link: {sets: format, to: [8N2, 8N2, 8E1, 8O1]}
      - {id: Prot, label: {en: Protocol, ru: Протокол}, help: *followed, role: line, holding: 2, default: 0,
         options: {0: RTU, 1: ASCII}, link: {sets: protocol, to: [rtu, ascii]}}
      - {id: Adr, label: {en: Address, ru: Сетевой адрес}, help: *followed, role: line, holding: 3, default: 1,
         min: 1, max: 247, link: {sets: address}}
      - {id: SEP, label: {en: ASCII delimiter, ru: Разделитель ASCII}, help: *followed, role: line, holding: 4, default: 10,
         visible: Prot == 1, min: 0, max: 255, link: {sets: delimiter}}

actions:
  - id: show_addresses
    label: {en: Show every address, ru: Показать все адреса}
    help:
      en: A broadcast. Each display that has these line settings shows its own address.
      ru: Широковещательная команда. Каждый индикатор с такими настройками линии покажет свой адрес.
    steps: [{send: {code: 8, words: [21, 0], kind: broadcast}}]
  - id: test
    label: {en: Test the display, ru: Проверить работоспособность}
    help:
      en: Steps 2 to 10 of appendix F, at the present line settings. Steps 2 and 9 are broadcasts, so every display on the line will show its address and then dashes.
      ru: Шаги 2–10 приложения F с текущими параметрами связи. Шаги 2 и 9 широковещательные, поэтому все индикаторы линии покажут свой адрес, а затем прочерки.
    restore: [dP]
    steps: &test
      - send: {code: 8, words: [21, 0], kind: broadcast}
      - ask: {en: "Does the display show its address?", ru: "Индикатор показывает свой адрес?"}
        witness: yes
      - set: {segments: 0}
      - ask: {en: "Does it show 8.8.8.8. with every segment lit?", ru: "На дисплее 8.8.8.8. и горят все сегменты?"}
        witness: yes
      - set: {dP: 2}
      - set: {int: 1234}
      - ask: {en: "Does it show 12.34?", ru: "На дисплее 12.34?"}
        witness: yes
      - set: {float: 5.6786}
      - ask: {en: "Does it show 5.679, or 5.68?", ru: "На дисплее 5.679 или 5.68?"}
        witness: yes
      - set: {dP: 0}
      - send: {code: 17, kind: read}
      - send: {code: 8, words: [10, 0], kind: broadcast}
      - ask: {en: "Does it show four dashes?", ru: "На дисплее четыре прочерка?"}
        witness: yes
      - set: {segments: 0xC6C6C68C}
      - ask: {en: "Does it show CCCP?", ru: "На дисплее CCCP?"}
        witness: yes

procedures:
  - id: test
    label: {en: Functional test, ru: Проверка работоспособности}
    method: {en: "Manual, appendix F, steps 2 to 10", ru: "Руководство по эксплуатации, приложение F, шаги 2–10"}
    help: {en: Every display on the line will show its address and then dashes., ru: "Все индикаторы линии покажут свой адрес, а затем прочерки."}
    inspection: [{en: No mechanical damage, ru: Нет механических повреждений}]
    checklist: *test
    keep: [int]

panels:
  - kind: display
    label: {en: Display, ru: Дисплей}
    parts: [{segments: segments, integer: int, point: dP}]
