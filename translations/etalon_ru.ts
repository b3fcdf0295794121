<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>Cannot save %1: %2.</source>
        <translation>Не удалось сохранить %1: %2.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Не удалось прочитать %1: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 KiB.</source>
        <translation>Файл %1 больше допустимых %2 КиБ.</translation>
    </message>
    <message>
        <source>Known devices: %1.</source>
        <translation>Известные приборы: %1.</translation>
    </message>
    <message>
        <source>Unknown device &quot;%1&quot;.</source>
        <translation>Неизвестный прибор «%1».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>Значения «%1» нет в списке: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>«%1» — не число.</translation>
    </message>
    <message>
        <source>%1 is outside the range %2.</source>
        <translation>%1 вне диапазона %2.</translation>
    </message>
    <message>
        <source>%1 is below the least value, %2.</source>
        <translation>%1 меньше минимально допустимого значения %2.</translation>
    </message>
    <message>
        <source>%1 is above the greatest value, %2.</source>
        <translation>%1 больше максимально допустимого значения %2.</translation>
    </message>
    <message>
        <source>The instrument does not use it with its other settings as they are.</source>
        <translation>При текущих настройках прибор этот параметр не использует.</translation>
    </message>
    <message>
        <source>The present value of %1 has no meaning after this change: set it too.</source>
        <translation>После этого изменения текущее значение параметра %1 потеряет смысл: задайте его заново.</translation>
    </message>
    <message>
        <source>%1 will then mean &quot;%2&quot;.</source>
        <translation>После этого значение параметра %1 будет означать «%2».</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>Параметр %1 доступен только для чтения.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is given twice.</source>
        <translation>«%1» указано дважды.</translation>
    </message>
    <message>
        <source>The number is too large for the instrument.</source>
        <translation>Число слишком велико для прибора.</translation>
    </message>
    <message>
        <source>%1 is not a multiple of %2.</source>
        <translation>%1 не кратно %2.</translation>
    </message>
    <message>
        <source>The text must be at most %1 Latin characters.</source>
        <translation>Допустимы только латинские буквы, цифры и знаки; наибольшая длина — %1.</translation>
    </message>
    <message>
        <source>The instrument&apos;s reply does not hold this value.</source>
        <translation>В ответе прибора нет этого значения.</translation>
    </message>
    <message>
        <source>The instrument sent a value that is not a number.</source>
        <translation>Прибор прислал значение, которое не является числом.</translation>
    </message>
    <message>
        <source>The formula &quot;%1&quot; is wrong: %2</source>
        <translation>Ошибка в формуле «%1»: %2</translation>
    </message>
    <message>
        <source>write == to compare.</source>
        <translation>для сравнения пишите ==.</translation>
    </message>
    <message>
        <source>use a point as the decimal mark.</source>
        <translation>дробную часть отделяйте точкой.</translation>
    </message>
    <message>
        <source>The instrument reports a fault: %1.</source>
        <translation>Прибор сообщает о неисправности: %1.</translation>
    </message>
    <message>
        <source>The instrument&apos;s settings give %1 no scale.</source>
        <translation>Настройки прибора не определяют масштаб %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a usable code: it must be a whole number, given once.</source>
        <translation>Код «%1» не годится: нужно целое число, и только один раз.</translation>
    </message>
    <message>
        <source>The scale cannot be zero.</source>
        <translation>Множитель не может быть нулём.</translation>
    </message>
    <message>
        <source>min is above max.</source>
        <translation>min больше max.</translation>
    </message>
    <message>
        <source>Only an integer has bits.</source>
        <translation>Биты бывают только у целого числа.</translation>
    </message>
    <message>
        <source>A parameter is read from one place only.</source>
        <translation>Параметр читается только из одного места.</translation>
    </message>
    <message>
        <source>A coil or discrete input is one bit and takes no type.</source>
        <translation>Флаг или дискретный вход занимает один бит, тип для него не указывают.</translation>
    </message>
    <message>
        <source>Only holding registers and coils can be written.</source>
        <translation>Записывать можно только регистры хранения и флаги.</translation>
    </message>
    <message>
        <source>A text cannot be written as a number, nor a number as a text.</source>
        <translation>Текст нельзя записывать как число, а число как текст.</translation>
    </message>
    <message>
        <source>Say where the parameter is written: holding, coil or code.</source>
        <translation>Укажите, куда записывается параметр: holding, coil или code.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an id: use Latin letters, digits, _ and . and start with a letter.</source>
        <translation>«%1» не годится как идентификатор: нужны латинские буквы, цифры, _ и точка, первой должна быть буква.</translation>
    </message>
    <message>
        <source>The request is longer than %1 bytes.</source>
        <translation>Запрос длиннее %1 байт.</translation>
    </message>
    <message>
        <source>Say where the parameter is: holding, input, coil, discrete or request.</source>
        <translation>Укажите, где находится параметр: holding, input, coil, discrete или request.</translation>
    </message>
    <message>
        <source>Only an integer with the role line can set the link.</source>
        <translation>Настройки связи может задавать только целое с ролью line.</translation>
    </message>
    <message>
        <source>%1 has no parameter &quot;%2&quot;.</source>
        <translation>%1: нет параметра «%2».</translation>
    </message>
    <message>
        <source>A plugin&apos;s id is made of Latin letters, digits and . _ -</source>
        <translation>Идентификатор плагина состоит из латинских букв, цифр и знаков . _ -</translation>
    </message>
    <message>
        <source>The id &quot;%1&quot; is already used on line %2.</source>
        <translation>Идентификатор «%1» уже занят в строке %2.</translation>
    </message>
    <message>
        <source>The value is longer than max_registers allows to read.</source>
        <translation>Значение длиннее, чем позволяет читать max_registers.</translation>
    </message>
    <message>
        <source>Expected one writable integer parameter with its value, as in {unlock: 1}.</source>
        <translation>Ожидался один записываемый целый параметр со значением, например {unlock: 1}.</translation>
    </message>
    <message>
        <source>There must be exactly one lock &quot;%1&quot;.</source>
        <translation>Блокировка «%1» должна быть описана ровно один раз.</translation>
    </message>
    <message>
        <source>The parameters depend on each other in a circle: %1.</source>
        <translation>Параметры зависят друг от друга по кругу: %1.</translation>
    </message>
    <message>
        <source>The nesting is deeper than the limit of %1 levels.</source>
        <translation>Вложенность глубже допустимой (уровней: %1).</translation>
    </message>
    <message>
        <source>The plugin is in format %1, which needs a newer Etalon.</source>
        <translation>У плагина формат %1, для него нужна более новая версия Etalon.</translation>
    </message>
    <message>
        <source>The menu has no parameter that can be read.</source>
        <translation>В меню нет ни одного читаемого параметра.</translation>
    </message>
    <message>
        <source>There is no readable parameter &quot;%1&quot;.</source>
        <translation>Нет читаемого параметра «%1».</translation>
    </message>
    <message>
        <source>Write &quot;%1&quot; as it is declared: &quot;%2&quot;.</source>
        <translation>Пишите «%1» так же, как в объявлении: «%2».</translation>
    </message>
    <message>
        <source>Another instrument already answers at address %1.</source>
        <translation>По адресу %1 уже отвечает другой прибор.</translation>
    </message>
    <message>
        <source>The instrument acknowledged the write, but holds %1.</source>
        <translation>Прибор подтвердил запись, но хранит %1.</translation>
    </message>
    <message>
        <source>The instrument answers at neither its old nor its new line settings.</source>
        <translation>Прибор не отвечает ни со старыми, ни с новыми параметрами связи.</translation>
    </message>
    <message>
        <source>If it is behind a gateway, give the gateway the new settings.</source>
        <translation>Если он подключён через шлюз, задайте шлюзу новые настройки.</translation>
    </message>
    <message>
        <source>The old value is in place.</source>
        <translation>В приборе осталось прежнее значение.</translation>
    </message>
    <message>
        <source>Only half of the number may have been written: write it again.</source>
        <translation>Число могло записаться не полностью: повторите запись.</translation>
    </message>
    <message>
        <source>The instrument is locked.</source>
        <translation>Прибор заблокирован для записи.</translation>
    </message>
    <message>
        <source>The settings are in RAM only and will be lost at power-off.</source>
        <translation>Настройки находятся только в ОЗУ и пропадут при выключении питания.</translation>
    </message>
    <message>
        <source>The instrument could not be unlocked.</source>
        <translation>Не удалось снять блокировку записи.</translation>
    </message>
    <message>
        <source>The instrument may be left unlocked: set %1 to %2.</source>
        <translation>Прибор мог остаться разблокированным: задайте параметру %1 значение %2.</translation>
    </message>
    <message>
        <source>Written and read back</source>
        <translation>Записано и проверено чтением</translation>
    </message>
    <message>
        <source>Sent, not read back</source>
        <translation>Отправлено, чтением не проверено</translation>
    </message>
    <message>
        <source>Not confirmed.</source>
        <translation>Не подтверждено.</translation>
    </message>
    <message>
        <source>Not written.</source>
        <translation>Не записано.</translation>
    </message>
    <message>
        <source>Not tried, because an earlier change went wrong</source>
        <translation>Пропущено из-за ошибки в предыдущем изменении</translation>
    </message>
    <message>
        <source>A range is a list of two values.</source>
        <translation>Диапазон задаётся списком из двух значений.</translation>
    </message>
    <message>
        <source>Give 1 to %1 points, rising from 0 to 100 percent.</source>
        <translation>Задайте от 1 до %1 точек по возрастанию, от 0 до 100 процентов.</translation>
    </message>
    <message>
        <source>Aliases and repeats expand beyond the limit of %1 values or %2 characters.</source>
        <translation>Ссылки и повторы разворачиваются сверх предела: значений %1, символов %2.</translation>
    </message>
    <message>
        <source>A repeat has one counter, as in {n: 1..12}.</source>
        <translation>У повтора один счётчик, например {n: 1..12}.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation>Ошибка синтаксиса YAML: %1.</translation>
    </message>
    <message>
        <source>Unknown key &quot;%1&quot;. Known keys here: %2.</source>
        <translation>Неизвестный ключ «%1». Здесь допустимы: %2.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing.</source>
        <translation>Не хватает ключа «%1».</translation>
    </message>
    <message>
        <source>Expected keys with values here.</source>
        <translation>Здесь ожидались ключи со значениями.</translation>
    </message>
    <message>
        <source>Expected a list here.</source>
        <translation>Здесь ожидался список.</translation>
    </message>
    <message>
        <source>Expected a single value here.</source>
        <translation>Здесь ожидалось одно значение.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>%1: нужно целое число от %2 до %3, а не «%4».</translation>
    </message>
    <message>
        <source>The value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a range such as 1..12 within the limits %2.</source>
        <translation>«%1» не является диапазоном вида 1..12 в пределах %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a character format.</source>
        <translation>«%1» не является форматом символа.</translation>
    </message>
    <message>
        <source>Give data bits, parity and stop bits, as in 8N2 or 8E1.</source>
        <translation>Укажите биты данных, чётность и стоп-биты, например 8N2 или 8E1.</translation>
    </message>
    <message>
        <source>Unknown link option &quot;%1&quot;.</source>
        <translation>Неизвестный параметр связи «%1».</translation>
    </message>
    <message>
        <source>Known options: %1.</source>
        <translation>Известные параметры: %1.</translation>
    </message>
    <message>
        <source>The option &quot;%1&quot; is not of the form name=value.</source>
        <translation>Параметр «%1» нужно записать как имя=значение.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a network address.</source>
        <translation>«%1» не является сетевым адресом.</translation>
    </message>
    <message>
        <source>Write it as in tcp://192.168.0.10:502.</source>
        <translation>Запишите его как tcp://192.168.0.10:502.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a link.</source>
        <translation>«%1» не описывает подключение.</translation>
    </message>
    <message>
        <source>The start of the link names its protocol; remove the option &quot;protocol&quot;.</source>
        <translation>Протокол задаётся в начале строки подключения; уберите параметр «protocol».</translation>
    </message>
    <message>
        <source>No serial port is detected: plug in the adapter.</source>
        <translation>Последовательных портов не найдено: подключите адаптер.</translation>
    </message>
    <message>
        <source>Detected ports: %1.</source>
        <translation>Найденные порты: %1.</translation>
    </message>
    <message>
        <source>There is no port %1.</source>
        <translation>Порт %1 не найден.</translation>
    </message>
    <message>
        <source>You have no permission to use the port %1.</source>
        <translation>Нет прав доступа к порту %1.</translation>
    </message>
    <message>
        <source>Join the group dialout (sudo adduser $USER dialout) and log in again.</source>
        <translation>Добавьте себя в группу dialout (sudo adduser $USER dialout) и войдите в систему заново.</translation>
    </message>
    <message>
        <source>The port %1 is busy.</source>
        <translation>Порт %1 занят.</translation>
    </message>
    <message>
        <source>Close the other program that uses it.</source>
        <translation>Закройте программу, которая его использует.</translation>
    </message>
    <message>
        <source>Cannot open %1 as a serial port at %2 bit/s, %3: %4.</source>
        <translation>Не удалось открыть %1 как последовательный порт на %2 бит/с, %3: %4.</translation>
    </message>
    <message>
        <source>The port %1 stopped working.</source>
        <translation>Порт %1 перестал работать.</translation>
    </message>
    <message>
        <source>Check that the adapter is plugged in.</source>
        <translation>Проверьте, подключён ли адаптер.</translation>
    </message>
    <message>
        <source>Cannot connect to %1: %2.</source>
        <translation>Не удалось подключиться к %1: %2.</translation>
    </message>
    <message>
        <source>Check the address, the port number and the network cable.</source>
        <translation>Проверьте адрес, номер порта и сетевой кабель.</translation>
    </message>
    <message>
        <source>The connection to %1 was lost.</source>
        <translation>Соединение с %1 потеряно.</translation>
    </message>
    <message>
        <source>Unknown sensor &quot;%1&quot;.</source>
        <translation>Неизвестный датчик «%1».</translation>
    </message>
    <message>
        <source>Known sensors: %1.</source>
        <translation>Известные датчики: %1.</translation>
    </message>
    <message>
        <source>%1 is a thermocouple and has no R0.</source>
        <translation>%1 — термопара, у неё нет R0.</translation>
    </message>
    <message>
        <source>R0 must be above zero.</source>
        <translation>R0 должно быть больше нуля.</translation>
    </message>
    <message>
        <source>%1 is outside the range of %2: %3.</source>
        <translation>%1 вне диапазона датчика %2: %3.</translation>
    </message>
    <message>
        <source>Only damaged or foreign data came from address %1.</source>
        <translation>С адреса %1 пришли только искажённые или чужие данные.</translation>
    </message>
    <message>
        <source>Check the speed and parity, the wiring, and that no two instruments share the address.</source>
        <translation>Проверьте скорость, чётность, провода и нет ли двух приборов с одним адресом.</translation>
    </message>
    <message>
        <source>No reply from address %1 within %2 ms.</source>
        <translation>Адрес %1 не ответил за %2 мс.</translation>
    </message>
    <message>
        <source>Check the power, the wiring, the address and the line settings.</source>
        <translation>Проверьте питание, провода, адрес и настройки линии.</translation>
    </message>
    <message>
        <source>Address 0 is the broadcast address: nothing can be read from it.</source>
        <translation>Адрес 0 широковещательный: читать с него нельзя.</translation>
    </message>
    <message>
        <source>it does not have this function</source>
        <translation>у него нет такой функции</translation>
    </message>
    <message>
        <source>it has no such register</source>
        <translation>у него нет такого регистра</translation>
    </message>
    <message>
        <source>it does not accept this value</source>
        <translation>он не принимает такое значение</translation>
    </message>
    <message>
        <source>it failed while carrying the request out</source>
        <translation>произошёл сбой при выполнении запроса</translation>
    </message>
    <message>
        <source>it is busy</source>
        <translation>он занят</translation>
    </message>
    <message>
        <source>it cannot carry the request out</source>
        <translation>он не может выполнить запрос</translation>
    </message>
    <message>
        <source>its memory has a parity error</source>
        <translation>ошибка чётности в его памяти</translation>
    </message>
    <message>
        <source>the cause is not a standard one</source>
        <translation>причина нестандартная</translation>
    </message>
    <message>
        <source>The gateway cannot reach the instrument (exception %1).</source>
        <translation>Шлюз не может связаться с прибором (исключение %1).</translation>
    </message>
    <message>
        <source>Check the instrument&apos;s address and the line behind the gateway.</source>
        <translation>Проверьте адрес прибора и линию за шлюзом.</translation>
    </message>
    <message>
        <source>The instrument refused: %1 (exception %2).</source>
        <translation>Прибор отказал: %1 (исключение %2).</translation>
    </message>
    <message>
        <source>Cold-junction compensation is on, so the air temperature at the terminals is needed.</source>
        <translation>Компенсация холодного спая включена, поэтому нужна температура воздуха у клемм.</translation>
    </message>
    <message>
        <source>The instrument&apos;s range is empty: set its limits first.</source>
        <translation>Диапазон прибора не задан: сначала укажите его пределы.</translation>
    </message>
    <message>
        <source>The range %1 is not a part of the instrument&apos;s range, %2.</source>
        <translation>Диапазон %1 не входит в диапазон прибора %2.</translation>
    </message>
    <message>
        <source>The plugin of %1 has no method of verification.</source>
        <translation>В плагине прибора %1 нет методики поверки.</translation>
    </message>
    <message>
        <source>The method does not cover the way this instrument is set up.</source>
        <translation>Для таких настроек прибора методика не подходит.</translation>
    </message>
    <message>
        <source>Check its input type and sensor.</source>
        <translation>Проверьте тип входа и датчика.</translation>
    </message>
    <message>
        <source>Simulated source</source>
        <translation>Имитатор задатчика</translation>
    </message>
    <message>
        <source>Fit for use</source>
        <translation>Пригоден</translation>
    </message>
    <message>
        <source>Unfit for use</source>
        <translation>Непригоден</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Не завершена</translation>
    </message>
    <message>
        <source>within the limit</source>
        <translation>в допуске</translation>
    </message>
    <message>
        <source>beyond the limit</source>
        <translation>вне допуска</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>не измерено</translation>
    </message>
    <message>
        <source>did not settle</source>
        <translation>нестабильно</translation>
    </message>
    <message>
        <source>instrument fault</source>
        <translation>отказ прибора</translation>
    </message>
    <message>
        <source>no reply</source>
        <translation>нет ответа</translation>
    </message>
    <message>
        <source>The record was made by a newer Etalon.</source>
        <translation>Протокол создан более новой версией Etalon.</translation>
    </message>
    <message>
        <source>The record is damaged.</source>
        <translation>Протокол повреждён.</translation>
    </message>
    <message>
        <source>Set the source to %1</source>
        <translation>Задайте значение %1</translation>
    </message>
    <message>
        <source>%1 cannot be set to address %2 at %3 bit/s.</source>
        <translation>Прибору %1 нельзя задать адрес %2 при скорости %3 бит/с.</translation>
    </message>
    <message>
        <source>Heating water, supply</source>
        <translation>Теплосеть, подача</translation>
    </message>
    <message>
        <source>Furnace</source>
        <translation>Печь</translation>
    </message>
    <message>
        <source>Dryer (this unit has drifted)</source>
        <translation>Сушилка (показания прибора ушли)</translation>
    </message>
    <message>
        <source>Return line (this unit is locked)</source>
        <translation>Обратка (прибор заблокирован)</translation>
    </message>
    <message>
        <source>This system has no pseudo-terminals: listen on a TCP link instead.</source>
        <translation>В этой системе нет псевдотерминалов: используйте TCP.</translation>
    </message>
    <message>
        <source>Cannot create a pseudo-terminal: %1.</source>
        <translation>Не удалось создать псевдотерминал: %1.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Не удалось открыть для приёма %1: %2.</translation>
    </message>
    <message>
        <source>The simulator does not take %1=%2.</source>
        <translation>Имитатор не принимает %1=%2.</translation>
    </message>
    <message>
        <source>Cannot use the project %1: %2.</source>
        <translation>Ошибка работы с проектом %1: %2.</translation>
    </message>
    <message>
        <source>%1 is not an Etalon project.</source>
        <translation>%1 не является проектом Etalon.</translation>
    </message>
    <message>
        <source>The project %1 was made by a newer Etalon.</source>
        <translation>Проект %1 создан более новой версией Etalon.</translation>
    </message>
    <message>
        <source>The project is damaged.</source>
        <translation>Проект повреждён.</translation>
    </message>
    <message>
        <source>The project has no protocol %1.</source>
        <translation>В проекте нет протокола %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form NAME=VALUE.</source>
        <translation>«%1» нужно записать как ИМЯ=ЗНАЧЕНИЕ.</translation>
    </message>
    <message>
        <source>%1 can only be written.</source>
        <translation>Параметр %1 доступен только для записи.</translation>
    </message>
    <message>
        <source>Give either --celsius or --signal.</source>
        <translation>Укажите либо --celsius, либо --signal.</translation>
    </message>
    <message>
        <source>Listen on pty or on a TCP link such as tcp://127.0.0.1:1502.</source>
        <translation>Укажите pty или адрес TCP, например tcp://127.0.0.1:1502.</translation>
    </message>
    <message>
        <source>A simulated source can only feed the instrument of a sim: link.</source>
        <translation>Имитатор задатчика работает только с прибором на подключении sim:.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a range of the form LOW:HIGH.</source>
        <translation>«%1» нужно записать как НИЗ:ВЕРХ.</translation>
    </message>
    <message>
        <source>Protocol %1: %2</source>
        <translation>Протокол %1: %2</translation>
    </message>
    <message>
        <source>Add --yes to go ahead.</source>
        <translation>Чтобы продолжить, добавьте --yes.</translation>
    </message>
    <message>
        <source>From now on use: %1</source>
        <translation>Теперь используйте: %1</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Последовательный порт</translation>
    </message>
    <message>
        <source>Ethernet</source>
        <translation>Ethernet</translation>
    </message>
    <message>
        <source>Simulated, on the demo bench</source>
        <translation>Имитатор на демостенде</translation>
    </message>
    <message>
        <source>Plug in the adapter, or type the port</source>
        <translation>Подключите адаптер или введите порт</translation>
    </message>
    <message>
        <source>Connection</source>
        <translation>Подключение</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Порт</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>IP-адрес или имя</translation>
    </message>
    <message>
        <source>Choose the port.</source>
        <translation>Выберите порт.</translation>
    </message>
    <message>
        <source>Type the host&apos;s name or address.</source>
        <translation>Введите IP-адрес или сетевое имя.</translation>
    </message>
    <message>
        <source>Instrument properties</source>
        <translation>Свойства прибора</translation>
    </message>
    <message>
        <source>Add an instrument</source>
        <translation>Добавить прибор</translation>
    </message>
    <message>
        <source>How to reach it</source>
        <translation>Связь с прибором</translation>
    </message>
    <message>
        <source>These settings must match the instrument&apos;s. To change its own address or speed, use Parameters.</source>
        <translation>Эти параметры связи должны совпадать с заданными в приборе. Чтобы изменить адрес или скорость самого прибора, откройте вкладку «Параметры».</translation>
    </message>
    <message>
        <source>The line settings offered are those with which the instrument leaves the factory.</source>
        <translation>Предложены заводские параметры связи.</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Прибор</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Позиция</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Место установки</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Заводской номер</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Обзор</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Тренд</translation>
    </message>
    <message>
        <source>Verification</source>
        <translation>Поверка</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>имитация</translation>
    </message>
    <message>
        <source>The line is disconnected, and its port is free for other programs.</source>
        <translation>Линия отключена, её порт свободен для других программ.</translation>
    </message>
    <message>
        <source>The instrument at this address does not answer as a %1 does, so its values may mean something else. Check the model and the address.</source>
        <translation>Прибор по этому адресу отвечает не так, как %1, и его значения могут означать другое. Проверьте модель и адрес.</translation>
    </message>
    <message>
        <source>Maker</source>
        <translation>Изготовитель</translation>
    </message>
    <message>
        <source>Identifies itself as</source>
        <translation>Идентификация</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Линия</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Адрес</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>the cable is pulled out</source>
        <translation>обрыв линии связи</translation>
    </message>
    <message>
        <source>the sensor breaks</source>
        <translation>обрыв датчика</translation>
    </message>
    <message>
        <source>the instrument is locked at its panel</source>
        <translation>блокировка с панели</translation>
    </message>
    <message>
        <source>Assumed where the manual is silent or unclear</source>
        <translation>Допущения: что в руководстве не описано или описано неясно</translation>
    </message>
    <message>
        <source>Data bits, parity (None, Even or Odd) and stop bits</source>
        <translation>Биты данных, чётность (N — нет, E — чёт, O — нечет) и стоп-биты</translation>
    </message>
    <message>
        <source>Etalon notices an echo by itself. Tick this only to have it expected from the first request.</source>
        <translation>Etalon сам распознаёт эхо. Флажок нужен, только если эхо следует учитывать с первого же запроса.</translation>
    </message>
    <message>
        <source>Protocol</source>
        <comment>of a line</comment>
        <translation>Протокол</translation>
    </message>
    <message>
        <source>Speed, bit/s</source>
        <translation>Скорость, бит/с</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Time-out, ms</source>
        <translation>Тайм-аут, мс</translation>
    </message>
    <message>
        <source>%1 over TCP</source>
        <translation>%1 поверх TCP</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Пауза</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>Интервал времени</translation>
    </message>
    <message>
        <source>No good readings in this time</source>
        <translation>За это время нет достоверных показаний</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>подключение</translation>
    </message>
    <message>
        <source>online</source>
        <translation>на связи</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>отказ</translation>
    </message>
    <message>
        <source>no link</source>
        <translation>нет связи</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>отключён</translation>
    </message>
    <message>
        <source>The instrument is not being read.</source>
        <translation>Прибор не опрашивается.</translation>
    </message>
    <message>
        <source>Demo bench</source>
        <translation>Демостенд</translation>
    </message>
    <message>
        <source>The instrument &quot;%1&quot; on %2 is left out: %3</source>
        <translation>Прибор «%1» на линии %2 пропущен: %3</translation>
    </message>
    <message>
        <source>%1 already has address %2 on this line.</source>
        <translation>Адрес %2 на этой линии уже занят прибором %1.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Наименование</translation>
    </message>
    <message>
        <source>In the instrument</source>
        <translation>В приборе</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Новое значение</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Результат</translation>
    </message>
    <message>
        <source>I understand, go ahead</source>
        <translation>Понимаю, продолжить</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Записать</translation>
    </message>
    <message>
        <source>Write to %1</source>
        <translation>Запись в %1</translation>
    </message>
    <message>
        <source>If the instrument is behind a gateway, it will fall silent until the gateway has the same setting.</source>
        <translation>Если прибор подключён через шлюз, он не будет отвечать, пока вы не измените эту же настройку в шлюзе.</translation>
    </message>
    <message>
        <source>This may not be a %1: the same registers can mean something else in it.</source>
        <translation>Возможно, подключён не %1: те же регистры могут иметь в нём другое назначение.</translation>
    </message>
    <message>
        <source>Writing and reading back…</source>
        <translation>Запись и контрольное чтение…</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Ничего не записано.</translation>
    </message>
    <message>
        <source>All changes are in the instrument.</source>
        <translation>Все изменения записаны в прибор.</translation>
    </message>
    <message>
        <source>Not everything was done.</source>
        <translation>Записаны не все изменения.</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Перечитать</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Отменить</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Повторить</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Сбросить</translation>
    </message>
    <message>
        <source>Write (%1)…</source>
        <translation>Записать (%1)…</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>Записать…</translation>
    </message>
    <message>
        <source>was %1</source>
        <translation>было %1</translation>
    </message>
    <message>
        <source>Read at %1</source>
        <translation>Прочитано в %1</translation>
    </message>
    <message>
        <source>written</source>
        <translation>записано</translation>
    </message>
    <message>
        <source>Not written yet</source>
        <translation>Ещё не записано</translation>
    </message>
    <message>
        <source>read only</source>
        <translation>только чтение</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Ед.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Диапазон</translation>
    </message>
    <message>
        <source>Search by code, name or help</source>
        <translation>Поиск по коду, наименованию или справке</translation>
    </message>
    <message>
        <source>Conditions and range</source>
        <translation>Условия и диапазон</translation>
    </message>
    <message>
        <source>by the method: %1</source>
        <translation>по методике: %1</translation>
    </message>
    <message>
        <source>Limit of error</source>
        <translation>Предел погрешности</translation>
    </message>
    <message>
        <source>Give both ends of the range.</source>
        <translation>Укажите обе границы диапазона.</translation>
    </message>
    <message>
        <source>Who and what</source>
        <translation>Прибор и исполнитель</translation>
    </message>
    <message>
        <source>Verified by</source>
        <translation>Поверитель</translation>
    </message>
    <message>
        <source>Laboratory</source>
        <translation>Лаборатория</translation>
    </message>
    <message>
        <source>Reference standards</source>
        <translation>Эталоны</translation>
    </message>
    <message>
        <source>Name and type</source>
        <translation>Наименование, тип</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Класс, погрешность</translation>
    </message>
    <message>
        <source>Inspection</source>
        <translation>Внешний осмотр</translation>
    </message>
    <message>
        <source>An instrument that fails its inspection is unfit whatever it measures.</source>
        <translation>Прибор, не прошедший осмотр, непригоден независимо от показаний.</translation>
    </message>
    <message>
        <source>conforms</source>
        <translation>соответствует</translation>
    </message>
    <message>
        <source>does not conform</source>
        <translation>не соответствует</translation>
    </message>
    <message>
        <source>The source&apos;s value is already corrected for a cold junction at %1 °C.</source>
        <translation>В задаваемом значении уже учтена температура холодного спая %1 °C.</translation>
    </message>
    <message>
        <source>The source is set: measure</source>
        <translation>Значение задано — измерить</translation>
    </message>
    <message>
        <source>Measure the chosen point again</source>
        <translation>Повторить выбранную точку</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Точка</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Задатчик</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Расчётное</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Показание</translation>
    </message>
    <message>
        <source>Waiting for a steady reading…</source>
        <translation>Ожидание установившегося показания…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Печать…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Save the protocol</source>
        <translation>Сохранить протокол</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Сохранено в %1</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>№</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Заключение</translation>
    </message>
    <message>
        <source>Open the protocol…</source>
        <translation>Открыть протокол…</translation>
    </message>
    <message>
        <source>No protocols yet. Each verification is kept here and can be printed again.</source>
        <translation>Протоколов пока нет. Каждая поверка сохраняется здесь, и её можно напечатать снова.</translation>
    </message>
    <message>
        <source>Reading the instrument&apos;s settings…</source>
        <translation>Чтение настроек прибора…</translation>
    </message>
    <message>
        <source>Protocols</source>
        <translation>Протоколы</translation>
    </message>
    <message>
        <source>Verification of %1</source>
        <translation>Поверка %1</translation>
    </message>
    <message>
        <source>Start measuring</source>
        <translation>Начать измерения</translation>
    </message>
    <message>
        <source>Lines and instruments</source>
        <translation>Линии и приборы</translation>
    </message>
    <message>
        <source>Etalon projects (*.etalon)</source>
        <translation>Проекты Etalon (*.etalon)</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Инструменты</translation>
    </message>
    <message>
        <source>&amp;Project</source>
        <translation>П&amp;роект</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Новый проект</translation>
    </message>
    <message>
        <source>project</source>
        <translation>проект</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Открыть проект</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Создать…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>Open the &amp;default project</source>
        <translation>Открыть проект по &amp;умолчанию</translation>
    </message>
    <message>
        <source>&amp;Protocols…</source>
        <translation>&amp;Протоколы…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Выход</translation>
    </message>
    <message>
        <source>&amp;Add an instrument…</source>
        <translation>&amp;Добавить прибор…</translation>
    </message>
    <message>
        <source>Open the demo &amp;bench</source>
        <translation>Открыть демо&amp;стенд</translation>
    </message>
    <message>
        <source>P&amp;roperties…</source>
        <translation>С&amp;войства…</translation>
    </message>
    <message>
        <source>Re&amp;move…</source>
        <translation>&amp;Удалить…</translation>
    </message>
    <message>
        <source>&amp;Instrument</source>
        <translation>&amp;Прибор</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>&amp;About Etalon</source>
        <translation>&amp;О программе</translation>
    </message>
    <message>
        <source>Etalon %1 configures, watches and verifies instruments.

It is free software under the GNU General Public License, version 3, and comes with no warranty.</source>
        <translation>Etalon %1 — настройка, наблюдение и поверка приборов.

Свободная программа под лицензией GNU General Public License версии 3, распространяется без каких-либо гарантий.</translation>
    </message>
    <message>
        <source>Dis&amp;connect the line</source>
        <translation>&amp;Отключить линию</translation>
    </message>
    <message>
        <source>&amp;Connect the line</source>
        <translation>&amp;Подключить линию</translation>
    </message>
    <message>
        <source>Remove %1 from the project? Its protocols stay.</source>
        <translation>Удалить %1 из проекта? Его протоколы останутся.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>%1 already exists, and a project is never overwritten.</source>
        <translation>Файл %1 уже существует. Выберите для нового проекта другое имя.</translation>
    </message>
    <message>
        <source>Discard the edits</source>
        <translation>Отменить изменения</translation>
    </message>
    <message>
        <source>The project %1 is no longer there.</source>
        <translation>Проект %1 не найден.</translation>
    </message>
    <message>
        <source>The default project is open instead.</source>
        <translation>Вместо него открыт проект по умолчанию.</translation>
    </message>
    <message>
        <source>Nothing will be kept until you create or open a project.</source>
        <translation>Данные не будут сохраняться, пока вы не создадите или не откроете проект.</translation>
    </message>
    <message>
        <source>Configure an instrument, watch it, verify it and print the protocol.</source>
        <translation>Наладка, наблюдение и поверка приборов с печатью протокола.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not bytes in hexadecimal, two digits each.</source>
        <translation>«%1» — не байты в шестнадцатеричном виде: нужны две цифры на байт.</translation>
    </message>
    <message>
        <source>Row %1 is not two numbers: %2</source>
        <translation>В строке %1 должно быть два числа: %2</translation>
    </message>
    <message>
        <source>There are no numbers. Copy two columns: the input, then the value.</source>
        <translation>Чисел не найдено. Скопируйте два столбца: вход и значение.</translation>
    </message>
    <message>
        <source>There is no writable parameter &quot;%1&quot;.</source>
        <translation>Нет записываемого параметра «%1».</translation>
    </message>
    <message>
        <source>The action has no argument &quot;%1&quot;.</source>
        <translation>У действия нет аргумента «%1».</translation>
    </message>
    <message>
        <source>Only set and send can clean up.</source>
        <translation>При завершении допустимы только set и send.</translation>
    </message>
    <message>
        <source>The argument %1 is missing.</source>
        <translation>Не задан аргумент %1.</translation>
    </message>
    <message>
        <source>Command %1</source>
        <translation>Команда %1</translation>
    </message>
    <message>
        <source>sent; it has no reply</source>
        <translation>отправлено; ответ не предусмотрен</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>подтверждено</translation>
    </message>
    <message>
        <source>The instrument could not be put back as it was: %1</source>
        <translation>Не удалось вернуть прибор в прежнее состояние: %1</translation>
    </message>
    <message>
        <source>%1 does not speak %2.</source>
        <translation>%1 не поддерживает %2.</translation>
    </message>
    <message>
        <source>This works over Modbus only.</source>
        <translation>Это работает только по Modbus.</translation>
    </message>
    <message>
        <source>The instrument will answer nobody until its port is restarted or its power is cycled.</source>
        <translation>Прибор перестанет отвечать до перезапуска его порта или выключения и включения питания.</translation>
    </message>
    <message>
        <source>Name at least one parameter here, and only numeric ones.</source>
        <translation>Укажите здесь хотя бы один параметр, и только числовые.</translation>
    </message>
    <message>
        <source>The lists must be of the same length.</source>
        <translation>Списки должны быть одной длины.</translation>
    </message>
    <message>
        <source>A panel needs at least one part.</source>
        <translation>У панели должна быть хотя бы одна часть.</translation>
    </message>
    <message>
        <source>An argument cannot depend on parameters.</source>
        <translation>Аргумент не может зависеть от параметров.</translation>
    </message>
    <message>
        <source>Give 1 to %1 values that end by address 65535.</source>
        <translation>Задайте от 1 до %1 значений, не дальше адреса 65535.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an address or a range of addresses up to 255, such as 1-247.</source>
        <translation>«%1» не является адресом или диапазоном адресов до 255, например 1-247.</translation>
    </message>
    <message>
        <source>Give the addresses to scan, such as 1-247.</source>
        <translation>Укажите адреса для поиска, например 1-247.</translation>
    </message>
    <message>
        <source>Two instruments may share this address: connect them one at a time.</source>
        <translation>Похоже, на этом адресе два прибора: подключайте их по одному.</translation>
    </message>
    <message>
        <source>Something answered too late to be placed. Try a patient scan.</source>
        <translation>Получен запоздавший ответ неизвестного прибора. Попробуйте медленный поиск.</translation>
    </message>
    <message>
        <source>The line is busy even when Etalon asks nothing.</source>
        <translation>В линии есть обмен, даже когда Etalon ничего не передаёт.</translation>
    </message>
    <message>
        <source>Disconnect the other master, such as a PLC, or look for noise.</source>
        <translation>Отключите другое ведущее устройство, например ПЛК, или поищите помеху.</translation>
    </message>
    <message>
        <source>Seven segments cannot show &quot;%1&quot;.</source>
        <translation>Знак «%1» нельзя показать семью сегментами.</translation>
    </message>
    <message>
        <source>The display has only %1 digits.</source>
        <translation>Число разрядов дисплея: %1.</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>Запись: %1</translation>
    </message>
    <message>
        <source>The adapter&apos;s echo</source>
        <translation>Эхо адаптера</translation>
    </message>
    <message>
        <source>Stray, damaged or late bytes, passed over</source>
        <translation>Посторонние, искажённые или запоздавшие байты, пропущены</translation>
    </message>
    <message>
        <source>No reply</source>
        <translation>Нет ответа</translation>
    </message>
    <message>
        <source>The link is down</source>
        <translation>Связь прервана</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>Чтение: %1</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Подтверждено</translation>
    </message>
    <message>
        <source>Data: %1</source>
        <translation>Данные: %1</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 мс</translation>
    </message>
    <message>
        <source>The simulated cable was pulled out.</source>
        <translation>Имитируемый кабель выдернут.</translation>
    </message>
    <message>
        <source>The port %1 cannot work at %2 bit/s: its driver offers %3.</source>
        <translation>Порт %1 не может работать на %2 бит/с: его драйвер предлагает %3.</translation>
    </message>
    <message>
        <source>Loopback</source>
        <translation>Возврат данных</translation>
    </message>
    <message>
        <source>Restart the port</source>
        <translation>Перезапустить порт</translation>
    </message>
    <message>
        <source>Diagnostic register</source>
        <translation>Регистр диагностики</translation>
    </message>
    <message>
        <source>Set the ASCII delimiter</source>
        <translation>Задать разделитель ASCII</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>Только прослушивание</translation>
    </message>
    <message>
        <source>Clear the counters</source>
        <translation>Очистить счётчики</translation>
    </message>
    <message>
        <source>Messages on the line</source>
        <translation>Сообщений на линии</translation>
    </message>
    <message>
        <source>Checksum errors</source>
        <translation>Ошибок контрольной суммы</translation>
    </message>
    <message>
        <source>Exceptions sent</source>
        <translation>Ответов с кодом ошибки</translation>
    </message>
    <message>
        <source>Messages to this instrument</source>
        <translation>Сообщений этому прибору</translation>
    </message>
    <message>
        <source>Messages left unanswered</source>
        <translation>Сообщений без ответа</translation>
    </message>
    <message>
        <source>Negative acknowledgements sent</source>
        <translation>Ответов NAK</translation>
    </message>
    <message>
        <source>Busy replies sent</source>
        <translation>Ответов «занят»</translation>
    </message>
    <message>
        <source>Characters lost</source>
        <translation>Потерянных символов</translation>
    </message>
    <message>
        <source>Show the address</source>
        <translation>Показать адрес</translation>
    </message>
    <message>
        <source>Subfunction %1</source>
        <translation>Подфункция %1</translation>
    </message>
    <message>
        <source>returned unchanged</source>
        <translation>возвращены без изменений</translation>
    </message>
    <message>
        <source>returned as %1</source>
        <translation>возвращены как %1</translation>
    </message>
    <message>
        <source>Event counter</source>
        <translation>Счётчик событий</translation>
    </message>
    <message>
        <source>Event log</source>
        <translation>Журнал событий</translation>
    </message>
    <message>
        <source>Identification</source>
        <translation>Идентификация</translation>
    </message>
    <message>
        <source>%1; status 0x%2</source>
        <translation>%1; состояние 0x%2</translation>
    </message>
    <message>
        <source>events %1; messages %2; status 0x%3; newest first: %4</source>
        <translation>событий %1; сообщений %2; состояние 0x%3; от новых к старым: %4</translation>
    </message>
    <message>
        <source>%1 (id 0x%2)</source>
        <translation>%1 (код 0x%2)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a register address.</source>
        <translation>«%1» не является адресом регистра.</translation>
    </message>
    <message>
        <source>Write it as in 175, 0x00AF, 00AFh or 400176.</source>
        <translation>Запишите его как 175, 0x00AF, 00AFh или 400176.</translation>
    </message>
    <message>
        <source>coils</source>
        <translation>флаги</translation>
    </message>
    <message>
        <source>discrete inputs</source>
        <translation>дискретные входы</translation>
    </message>
    <message>
        <source>holding registers</source>
        <translation>регистры хранения</translation>
    </message>
    <message>
        <source>input registers</source>
        <translation>входные регистры</translation>
    </message>
    <message>
        <source>Tank level</source>
        <translation>Уровень в резервуаре</translation>
    </message>
    <message>
        <source>Control desk</source>
        <translation>Пульт оператора</translation>
    </message>
    <message>
        <source>Pneumatic rack</source>
        <translation>Пневмостойка</translation>
    </message>
    <message>
        <source>ST-BUS takes addresses 1 to 31 and at most 90 bytes of data.</source>
        <translation>В ST-BUS допустимы адреса от 1 до 31 и не более 90 байт данных.</translation>
    </message>
    <message>
        <source>%1 has no action &quot;%2&quot;.</source>
        <translation>У прибора %1 нет действия «%2».</translation>
    </message>
    <message>
        <source>Its actions: %1.</source>
        <translation>Его действия: %1.</translation>
    </message>
    <message>
        <source>(yes or no)</source>
        <translation>(да или нет)</translation>
    </message>
    <message>
        <source>Stopped before the end.</source>
        <translation>Остановлено до завершения.</translation>
    </message>
    <message>
        <source>A Modbus RTU frame has at least 4 bytes.</source>
        <translation>В кадре Modbus RTU не меньше 4 байт.</translation>
    </message>
    <message>
        <source>The checksum (CRC) is %1 but should be %2.</source>
        <translation>Контрольная сумма (CRC) равна %1, а должна быть %2.</translation>
    </message>
    <message>
        <source>%1 can be the reference number of address %2, or itself an address on the wire.</source>
        <translation>%1 может быть логическим номером адреса %2, а может само быть адресом в запросе.</translation>
    </message>
    <message>
        <source>Add --base reference or --base wire.</source>
        <translation>Добавьте --base reference или --base wire.</translation>
    </message>
    <message>
        <source>%1 is a reference number in the %2.</source>
        <translation>%1 — логический номер из таблицы «%2».</translation>
    </message>
    <message>
        <source>Tried %1 of %2; found %3.</source>
        <translation>Проверено %1 из %2; найдено %3.</translation>
    </message>
    <message>
        <source>Nothing answered.</source>
        <translation>Ни один прибор не ответил.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Начать</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Выполняется…</translation>
    </message>
    <message>
        <source>Waiting %1 s…</source>
        <translation>Ожидание %1 с…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Остановить</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Продолжить</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Да</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Done.</source>
        <translation>Готово.</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Действия</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>Диагностика</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>не используется</translation>
    </message>
    <message>
        <source>high to send</source>
        <translation>высокий при передаче</translation>
    </message>
    <message>
        <source>low to send</source>
        <translation>низкий при передаче</translation>
    </message>
    <message>
        <source>Only for an adapter whose transmitter is switched by RTS. Most USB adapters switch by themselves.</source>
        <translation>Только для адаптера, передатчик которого включается сигналом RTS. Большинство USB-адаптеров переключаются сами.</translation>
    </message>
    <message>
        <source>Expect an echo</source>
        <translation>Ожидать эхо</translation>
    </message>
    <message>
        <source>No instrument can answer at address %1 in %2.</source>
        <translation>В протоколе %2 прибор не может отвечать по адресу %1.</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Функция</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Прочитать</translation>
    </message>
    <message>
        <source>The instrument&apos;s own counters show whether requests reach it whole. Not every instrument has them.</source>
        <translation>По счётчикам прибора видно, доходят ли до него запросы без искажений. Счётчики есть не у всех приборов.</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Команды</translation>
    </message>
    <message>
        <source>Restart the port and clear its log</source>
        <translation>Перезапустить порт и очистить его журнал</translation>
    </message>
    <message>
        <source>Make every display show its address</source>
        <translation>Показать адреса на всех индикаторах</translation>
    </message>
    <message>
        <source>The code of the character that ends a request:</source>
        <translation>Код символа конца запроса:</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Значения</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Поиск</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Обмен</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Регистры</translation>
    </message>
    <message>
        <source>Which line?</source>
        <translation>Выбор линии</translation>
    </message>
    <message>
        <source>On the wire</source>
        <translation>Адрес в запросе</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Номер</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Байты</translation>
    </message>
    <message>
        <source>Keep reading</source>
        <translation>Читать постоянно</translation>
    </message>
    <message>
        <source>New value of the chosen row</source>
        <translation>Новое значение выбранной строки</translation>
    </message>
    <message>
        <source>Function 6 or 5</source>
        <translation>Функция 6 или 5</translation>
    </message>
    <message>
        <source>Function 16 or 15</source>
        <translation>Функция 16 или 15</translation>
    </message>
    <message>
        <source>Which does this number mean?</source>
        <translation>Что означает это число?</translation>
    </message>
    <message>
        <source>The order of the bytes on the wire; A is the most significant.</source>
        <translation>Порядок байтов в линии; A — старший.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Таблица</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Начиная с</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Количество</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Тип</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Порядок</translation>
    </message>
    <message>
        <source>A reference: %1, address %2</source>
        <translation>Логический номер: %1, адрес %2</translation>
    </message>
    <message>
        <source>Address %1 on the wire</source>
        <translation>Адрес %1 в запросе</translation>
    </message>
    <message>
        <source>Choose which above.</source>
        <translation>Выберите нужное выше.</translation>
    </message>
    <message>
        <source>Write %1 to address %2 of the %3 of the instrument at address %4? With no plugin, Etalon cannot tell what that does.</source>
        <translation>Записать %1 по адресу %2 (%3) в прибор с адресом %4? Без плагина Etalon не может проверить последствия записи.</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Медленный поиск</translation>
    </message>
    <message>
        <source>Scan</source>
        <comment>verb</comment>
        <translation>Искать</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>Stopped. Found: %1.</source>
        <translation>Остановлено. Найдено: %1.</translation>
    </message>
    <message>
        <source>A scan only reads. The likeliest addresses and settings come first, so you can stop once all is found.</source>
        <translation>При поиске в приборы ничего не записывается. Сначала проверяются самые вероятные адреса и скорости, поэтому поиск можно остановить, как только найдены все приборы.</translation>
    </message>
    <message>
        <source>Modbus TCP and RTU</source>
        <translation>Modbus TCP и RTU</translation>
    </message>
    <message>
        <source>Modbus RTU and ASCII</source>
        <translation>Modbus RTU и ASCII</translation>
    </message>
    <message>
        <source>any</source>
        <translation>все</translation>
    </message>
    <message>
        <source>Waits %1 ms at each address instead of %2, for slow instruments and radio links.</source>
        <translation>Ждать ответа %1 мс вместо %2: для медленных приборов и радиоканалов.</translation>
    </message>
    <message>
        <source>Addresses</source>
        <translation>Адреса</translation>
    </message>
    <message>
        <source>Nothing answered. Check the power, swap the wires A and B, or try a patient scan.</source>
        <translation>Ни один прибор не ответил. Проверьте питание, поменяйте местами провода A и B или попробуйте медленный поиск.</translation>
    </message>
    <message>
        <source>Finished. Found: %1.</source>
        <translation>Поиск закончен. Найдено: %1.</translation>
    </message>
    <message>
        <source>%1, address %2</source>
        <translation>%1, адрес %2</translation>
    </message>
    <message>
        <source>In the project.</source>
        <translation>Уже в проекте.</translation>
    </message>
    <message>
        <source>Double-click to see its registers.</source>
        <translation>Щёлкните дважды, чтобы открыть регистры.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>неизвестный</translation>
    </message>
    <message>
        <source>Add to the project (%1)</source>
        <translation>Добавить в проект (%1)</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Содержание</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>мс</translation>
    </message>
    <message>
        <source>Filter by parameter, meaning or bytes</source>
        <translation>Фильтр по параметру, содержанию или байтам</translation>
    </message>
    <message>
        <source>All addresses</source>
        <translation>Все адреса</translation>
    </message>
    <message>
        <source>Errors only</source>
        <translation>Только ошибки</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Очистить</translation>
    </message>
    <message>
        <source>Save as text…</source>
        <translation>Сохранить текст…</translation>
    </message>
    <message>
        <source>Save for Wireshark…</source>
        <translation>Сохранить для Wireshark…</translation>
    </message>
    <message>
        <source>Simulate a noisy line</source>
        <translation>Имитировать помехи</translation>
    </message>
    <message>
        <source>Requests %1  ·  replies %2  ·  refusals %3  ·  unanswered %4  ·  stray bytes %5  ·  link failures %6</source>
        <translation>Запросов %1  ·  ответов %2  ·  отказов %3  ·  без ответа %4  ·  посторонних байтов %5  ·  обрывов связи %6</translation>
    </message>
    <message>
        <source>Save the traffic</source>
        <translation>Сохранение обмена</translation>
    </message>
    <message>
        <source>Text (*.txt)</source>
        <translation>Текст (*.txt)</translation>
    </message>
    <message>
        <source>Add a point</source>
        <translation>Добавить точку</translation>
    </message>
    <message>
        <source>Remove the point</source>
        <translation>Удалить точку</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation>Вставить из таблицы</translation>
    </message>
    <message>
        <source>The table takes 2 to %1 points, not %2.</source>
        <translation>В таблице может быть от 2 до %1 точек, а не %2.</translation>
    </message>
    <message>
        <source>Numbers rounded to the instrument&apos;s steps: %1.</source>
        <translation>Округлено до шага прибора значений: %1.</translation>
    </message>
    <message>
        <source>The input must rise from each point to the next.</source>
        <translation>Входные значения должны возрастать от точки к точке.</translation>
    </message>
    <message>
        <source>Point %1: %2</source>
        <translation>Точка %1: %2</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Вход</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Отправить</translation>
    </message>
    <message>
        <source>A number or a text</source>
        <translation>Число или надпись</translation>
    </message>
    <message>
        <source>This is a preview. Type, or click the segments to draw, then send it to the instrument.</source>
        <translation>Это предварительный вид. Введите текст или нарисуйте его щелчками по сегментам и отправьте в прибор.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Ручной</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Автомат</translation>
    </message>
    <message>
        <source>setpoint %1</source>
        <translation>задание %1</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Выход %1</translation>
    </message>
    <message>
        <source>It only measures: the output repeats the input.</source>
        <translation>Канал в режиме измерения: выход повторяет вход.</translation>
    </message>
    <message>
        <source>Copy to other channels…</source>
        <translation>Копировать в другие каналы…</translation>
    </message>
    <message>
        <source>Click a cell to edit it. To copy a channel&apos;s settings, choose its row.</source>
        <translation>Щёлкните ячейку, чтобы изменить её. Чтобы скопировать настройки канала, выберите его строку.</translation>
    </message>
    <message>
        <source>Copy from channel %1</source>
        <translation>Копирование из канала %1</translation>
    </message>
    <message>
        <source>These settings</source>
        <translation>Что копировать</translation>
    </message>
    <message>
        <source>To these channels</source>
        <translation>В какие каналы</translation>
    </message>
    <message>
        <source>Not edited, but this is what it will mean after the other changes</source>
        <translation>Параметр не изменялся, но после записи остальных изменений получит это значение</translation>
    </message>
    <message>
        <source>Scan, traffic and raw registers</source>
        <translation>Поиск приборов, обмен и регистры</translation>
    </message>
    <message>
        <source>&amp;Scan a line…</source>
        <translation>&amp;Найти приборы…</translation>
    </message>
    <message>
        <source>Find out what is on it, at which addresses and speeds.</source>
        <translation>Узнать, что подключено к линии, с какими адресами и скоростями.</translation>
    </message>
    <message>
        <source>This works over HART only.</source>
        <translation>Это работает только по HART.</translation>
    </message>
    <message>
        <source>Response code %1: %2</source>
        <translation>Код ответа %1: %2</translation>
    </message>
    <message>
        <source>Device status: %1</source>
        <translation>Состояние прибора: %1</translation>
    </message>
    <message>
        <source>The loop current may still be fixed: %1</source>
        <translation>Ток в петле может оставаться зафиксированным: %1</translation>
    </message>
    <message>
        <source>Cycle the instrument&apos;s power to release it.</source>
        <translation>Чтобы снять фиксацию тока, выключите и включите прибор.</translation>
    </message>
    <message>
        <source>The instrument does not have this value.</source>
        <translation>В приборе нет этого значения.</translation>
    </message>
    <message>
        <source>The length of a packed text is a multiple of 4.</source>
        <translation>Длина упакованного текста должна быть кратна 4.</translation>
    </message>
    <message>
        <source>A rule needs one of: %1.</source>
        <translation>В правиле нужно одно из: %1.</translation>
    </message>
    <message>
        <source>The extended plugin has no parameter or action &quot;%1&quot;.</source>
        <translation>В базовом плагине нет параметра или действия «%1».</translation>
    </message>
    <message>
        <source>Plugins extend each other in a circle, or more than %1 deep.</source>
        <translation>Плагины расширяют друг друга по кругу или глубже %1 уровней.</translation>
    </message>
    <message>
        <source>The instrument rounded it to %1.</source>
        <translation>Прибор округлил его до %1.</translation>
    </message>
    <message>
        <source>Give exactly %1 bytes.</source>
        <translation>Требуемое число байтов: %1.</translation>
    </message>
    <message>
        <source>The server refused</source>
        <translation>Сервер отказал</translation>
    </message>
    <message>
        <source>A burst frame of command %1, passed over</source>
        <translation>Пакетный кадр команды %1, пропущен</translation>
    </message>
    <message>
        <source>Open the session</source>
        <translation>Открыть сеанс</translation>
    </message>
    <message>
        <source>Close the session</source>
        <translation>Закрыть сеанс</translation>
    </message>
    <message>
        <source>Keep the session alive</source>
        <translation>Поддержать сеанс</translation>
    </message>
    <message>
        <source>%1 is written with it, and could not be read: give it too.</source>
        <translation>Вместе с ним записывается параметр %1, который не удалось прочитать: задайте и его.</translation>
    </message>
    <message>
        <source>This is no whole HART frame: its delimiter, byte count or checksum is wrong.</source>
        <translation>Кадр HART неполный или искажён: неверен разделитель, счётчик байтов или контрольная сумма.</translation>
    </message>
    <message>
        <source>This is no whole HART-IP message.</source>
        <translation>Сообщение HART-IP неполное или искажено.</translation>
    </message>
    <message>
        <source>HART takes polling addresses 0 to 63 and at most 255 bytes of data.</source>
        <translation>В HART допустимы адреса опроса от 0 до 63 и не более 255 байт данных.</translation>
    </message>
    <message>
        <source>The reply to command 0 does not identify a HART instrument.</source>
        <translation>Ответ на команду 0 не похож на ответ прибора HART.</translation>
    </message>
    <message>
        <source>the lower range value is too high</source>
        <translation>нижняя граница диапазона слишком велика</translation>
    </message>
    <message>
        <source>the lower range value is too low</source>
        <translation>нижняя граница диапазона слишком мала</translation>
    </message>
    <message>
        <source>the upper range value is too high</source>
        <translation>верхняя граница диапазона слишком велика</translation>
    </message>
    <message>
        <source>the upper range value is too low</source>
        <translation>верхняя граница диапазона слишком мала</translation>
    </message>
    <message>
        <source>both range values are beyond the limits</source>
        <translation>обе границы диапазона вне пределов</translation>
    </message>
    <message>
        <source>the span is small</source>
        <translation>диапазон узок</translation>
    </message>
    <message>
        <source>the process value is too high</source>
        <translation>измеряемая величина слишком велика</translation>
    </message>
    <message>
        <source>the process value is too low</source>
        <translation>измеряемая величина слишком мала</translation>
    </message>
    <message>
        <source>the loop current is not fixed at that end</source>
        <translation>ток не зафиксирован на этой границе</translation>
    </message>
    <message>
        <source>the loop current is off, as in multidrop</source>
        <translation>токовый выход выключен, как в многоточечном режиме</translation>
    </message>
    <message>
        <source>the change counter differs</source>
        <translation>счётчик изменений не совпадает</translation>
    </message>
    <message>
        <source>success</source>
        <translation>успешно</translation>
    </message>
    <message>
        <source>the selection is invalid</source>
        <translation>недопустимый выбор</translation>
    </message>
    <message>
        <source>the value is too large</source>
        <translation>значение слишком велико</translation>
    </message>
    <message>
        <source>the value is too small</source>
        <translation>значение слишком мало</translation>
    </message>
    <message>
        <source>the request is too short</source>
        <translation>запрос слишком короткий</translation>
    </message>
    <message>
        <source>an error of this kind of instrument</source>
        <translation>ошибка, свойственная этому типу приборов</translation>
    </message>
    <message>
        <source>it is write-protected</source>
        <translation>включена защита от записи</translation>
    </message>
    <message>
        <source>the value was rounded, or the data are not up to date</source>
        <translation>значение округлено или данные устарели</translation>
    </message>
    <message>
        <source>access is restricted</source>
        <translation>доступ ограничен</translation>
    </message>
    <message>
        <source>there is no such variable</source>
        <translation>такой переменной нет</translation>
    </message>
    <message>
        <source>it does not take this unit</source>
        <translation>эта единица не поддерживается</translation>
    </message>
    <message>
        <source>this variable is not allowed</source>
        <translation>эта переменная недопустима</translation>
    </message>
    <message>
        <source>there is no such extended command</source>
        <translation>такой расширенной команды нет</translation>
    </message>
    <message>
        <source>the span is invalid</source>
        <translation>недопустимая ширина диапазона</translation>
    </message>
    <message>
        <source>the reply was cut short</source>
        <translation>ответ усечён</translation>
    </message>
    <message>
        <source>its delayed response has started</source>
        <translation>начат отложенный ответ</translation>
    </message>
    <message>
        <source>its delayed response is still running</source>
        <translation>отложенный ответ ещё готовится</translation>
    </message>
    <message>
        <source>its delayed response has died</source>
        <translation>отложенный ответ прерван</translation>
    </message>
    <message>
        <source>another delayed response is in the way</source>
        <translation>мешает другой отложенный ответ</translation>
    </message>
    <message>
        <source>the command is not implemented</source>
        <translation>команда не реализована</translation>
    </message>
    <message>
        <source>parity</source>
        <translation>чётность</translation>
    </message>
    <message>
        <source>overrun</source>
        <translation>переполнение приёмника</translation>
    </message>
    <message>
        <source>framing</source>
        <translation>ошибка кадра</translation>
    </message>
    <message>
        <source>checksum</source>
        <translation>контрольная сумма</translation>
    </message>
    <message>
        <source>address</source>
        <translation>адрес</translation>
    </message>
    <message>
        <source>buffer overflow</source>
        <translation>переполнение буфера</translation>
    </message>
    <message>
        <source>the request reached it damaged</source>
        <translation>запрос дошёл искажённым</translation>
    </message>
    <message>
        <source>The instrument has not implemented command %1.</source>
        <translation>В приборе не реализована команда %1.</translation>
    </message>
    <message>
        <source>The instrument refused command %1: %2 (code %3).</source>
        <translation>Прибор отклонил команду %1: %2 (код %3).</translation>
    </message>
    <message>
        <source>It does not take this kind of master: try the other one.</source>
        <translation>Он не принимает мастера этого типа: выберите другой.</translation>
    </message>
    <message>
        <source>It wants a secure session, which Etalon does not have.</source>
        <translation>Он требует защищённый сеанс, а в Etalon такого нет.</translation>
    </message>
    <message>
        <source>It has no free session: close another program that uses it.</source>
        <translation>У него нет свободного сеанса: закройте другую программу, которая с ним работает.</translation>
    </message>
    <message>
        <source>The HART-IP server refused (status %1).</source>
        <translation>Сервер HART-IP отказал (статус %1).</translation>
    </message>
    <message>
        <source>HART cannot store &quot;%1&quot; here: use Latin letters, digits and common signs.</source>
        <translation>HART не может хранить здесь «%1»: используйте латинские буквы, цифры и обычные знаки.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date from 1900 to 2155, written as 2026-03-31 or 31.03.2026.</source>
        <translation>«%1» — не дата с 1900 по 2155 год в виде 2026-03-31 или 31.03.2026.</translation>
    </message>
    <message>
        <source>A long address is five bytes in hexadecimal, as in 3E00000000, not &quot;%1&quot;.</source>
        <translation>Длинный адрес — это пять шестнадцатеричных байтов, например 3E00000000, а не «%1».</translation>
    </message>
    <message>
        <source>Use rtu:PORT, ascii:PORT, tcp://HOST:PORT, rtu+tcp://HOST:PORT, hart:PORT, hart-ip://HOST:PORT, hart-ip+udp://HOST:PORT, stbus:PORT or sim:.</source>
        <translation>Используйте rtu:ПОРТ, ascii:ПОРТ, tcp://УЗЕЛ:ПОРТ, rtu+tcp://УЗЕЛ:ПОРТ, hart:ПОРТ, hart-ip://УЗЕЛ:ПОРТ, hart-ip+udp://УЗЕЛ:ПОРТ, stbus:ПОРТ или sim:.</translation>
    </message>
    <message>
        <source>Neutralising tank</source>
        <translation>Бак нейтрализации</translation>
    </message>
    <message>
        <source>Filter inlet</source>
        <translation>Вход фильтра</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command&apos;s number.</source>
        <translation>«%1» — не номер команды.</translation>
    </message>
    <message>
        <source>The loop current is released.</source>
        <translation>Фиксация тока снята.</translation>
    </message>
    <message>
        <source>A simulated line is a serial one and cannot carry %1.</source>
        <translation>Имитируемая линия — последовательная, и %1 по ней не передаётся.</translation>
    </message>
    <message>
        <source>Repeat every</source>
        <translation>Повторять каждые</translation>
    </message>
    <message>
        <source>Log to a file…</source>
        <translation>Записывать в файл…</translation>
    </message>
    <message>
        <source>A command goes out as typed, with no check and no read-back. Try 0, 3 or 13.</source>
        <translation>Команда отправляется как введена, без проверки и контрольного чтения. Попробуйте команды 0, 3 или 13.</translation>
    </message>
    <message>
        <source>Data in hexadecimal, if any</source>
        <translation>Данные в шестнадцатеричном виде, если нужны</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Команда</translation>
    </message>
    <message>
        <source>The loop current is released when you leave this page.</source>
        <translation>При уходе с этой вкладки фиксация тока будет снята.</translation>
    </message>
    <message>
        <source>Log the console</source>
        <translation>Журнал консоли</translation>
    </message>
    <message>
        <source>UDP instead of TCP</source>
        <translation>UDP вместо TCP</translation>
    </message>
    <message>
        <source>Network port</source>
        <translation>Сетевой порт</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Консоль</translation>
    </message>
    <message>
        <source>primary</source>
        <translation>первичный</translation>
    </message>
    <message>
        <source>secondary</source>
        <translation>вторичный</translation>
    </message>
    <message>
        <source>Choose secondary if a control system already speaks HART on this loop.</source>
        <translation>Выберите вторичный, если в этой петле по HART уже работает система управления.</translation>
    </message>
    <message>
        <source>asked of the instrument</source>
        <translation>запросить у прибора</translation>
    </message>
    <message>
        <source>Long address</source>
        <translation>Длинный адрес</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Мастер</translation>
    </message>
    <message>
        <source>Or by tag</source>
        <translation>Или по тегу</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>норма</translation>
    </message>
    <message>
        <source>not implemented</source>
        <translation>не реализовано</translation>
    </message>
    <message>
        <source>absent</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>Through an RS-485 adapter, a HART modem or Ethernet.</source>
        <translation>Через адаптер RS-485, HART-модем или Ethernet.</translation>
    </message>
    <message>
        <source>The table is empty.</source>
        <translation>Таблица пуста.</translation>
    </message>
    <message>
        <source>The table has no header row with these columns: %1.</source>
        <translation>В таблице нет строки заголовков с такими столбцами: %1.</translation>
    </message>
    <message>
        <source>The table has no rows under its header.</source>
        <translation>Под заголовком таблицы нет строк.</translation>
    </message>
    <message>
        <source>It has more cells than the header. Is a comma both the separator and the decimal mark?</source>
        <translation>Ячеек в строке больше, чем в заголовке. Возможно, запятая служит и разделителем столбцов, и десятичным знаком.</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Строка %1: %2</translation>
    </message>
    <message>
        <source>A formula of the plugin has no value.</source>
        <translation>Формула плагина не имеет значения.</translation>
    </message>
    <message>
        <source>Give every channel a reading, or none.</source>
        <translation>Укажите показание либо для всех каналов, либо ни для одного.</translation>
    </message>
    <message>
        <source>The reference meter: %1</source>
        <translation>Эталонный измеритель: %1</translation>
    </message>
    <message>
        <source>The reference meter does not measure %1.</source>
        <translation>Эталонный измеритель не измеряет %1.</translation>
    </message>
    <message>
        <source>The adjustment was interrupted, and will be done again from its start.</source>
        <translation>Подстройка была прервана и будет выполнена заново.</translation>
    </message>
    <message>
        <source>The instrument is not as it was when the run began: %1.</source>
        <translation>С начала работы в приборе изменились параметры: %1.</translation>
    </message>
    <message>
        <source>Adjust the instrument now?</source>
        <translation>Подстроить прибор сейчас?</translation>
    </message>
    <message>
        <source>Its present calibration will be replaced. The points measured so far stay in the protocol.</source>
        <translation>Текущая калибровка прибора будет заменена. Уже измеренные точки останутся в протоколе.</translation>
    </message>
    <message>
        <source>The adjustment needs a steady reading: %1.</source>
        <translation>Для подстройки нужно установившееся показание: %1.</translation>
    </message>
    <message>
        <source>The plugin has changed since this run began.</source>
        <translation>После начала этой работы плагин изменился.</translation>
    </message>
    <message>
        <source>The reference value is missing.</source>
        <translation>Нет эталонного значения.</translation>
    </message>
    <message>
        <source>The limit of error must be above zero.</source>
        <translation>Предел погрешности должен быть больше нуля.</translation>
    </message>
    <message>
        <source>%1 is far from this point. Check the number and its unit.</source>
        <translation>Значение %1 сильно отличается от этой точки. Проверьте число и единицу измерения.</translation>
    </message>
    <message>
        <source>The reading should be %1.</source>
        <translation>Показание должно быть %1.</translation>
    </message>
    <message>
        <source>The reference meter reads %1, which is far from this point.</source>
        <translation>Эталонный измеритель показывает %1, что сильно отличается от этой точки.</translation>
    </message>
    <message>
        <source>Connect the meter to channel %1</source>
        <translation>Подключите измеритель к каналу %1</translation>
    </message>
    <message>
        <source>Type what the reference meter shows</source>
        <translation>Введите показание эталонного измерителя</translation>
    </message>
    <message>
        <source>Type what the instrument shows</source>
        <translation>Введите показание прибора</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Канал %1</translation>
    </message>
    <message>
        <source>The points depend on the temperature: give it among the conditions.</source>
        <translation>Точки зависят от температуры: укажите её в условиях.</translation>
    </message>
    <message>
        <source>A point has no value under these conditions.</source>
        <translation>В этих условиях у точки нет значения.</translation>
    </message>
    <message>
        <source>The procedure has channels 1 to %1.</source>
        <translation>В методике каналы с 1 по %1.</translation>
    </message>
    <message>
        <source>Give a value for &quot;%1&quot; (%2).</source>
        <translation>Укажите значение «%1» (%2).</translation>
    </message>
    <message>
        <source>Simulated meter</source>
        <translation>Имитатор измерителя</translation>
    </message>
    <message>
        <source>A guard band needs the uncertainty: choose standards whose unit and accuracy are in the register.</source>
        <translation>Для защитной полосы нужна неопределённость: выберите эталоны, у которых в реестре указаны единица и погрешность.</translation>
    </message>
    <message>
        <source>in the guard band</source>
        <translation>в защитной полосе</translation>
    </message>
    <message>
        <source>Greatest error %1, limit %2.</source>
        <translation>Наибольшая погрешность %1, предел %2.</translation>
    </message>
    <message>
        <source>The SCPI instrument: %1</source>
        <translation>Прибор SCPI: %1</translation>
    </message>
    <message>
        <source>Use scpi:PORT?baud=9600 or scpi://HOST:5025.</source>
        <translation>Укажите scpi:ПОРТ?baud=9600 или scpi://УЗЕЛ:5025.</translation>
    </message>
    <message>
        <source>Its output may still be on: switch it off by hand.</source>
        <translation>Его выход мог остаться включённым: выключите его вручную.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a reading.</source>
        <translation>«%1» — не показание.</translation>
    </message>
    <message>
        <source>%1 has no command for %2.</source>
        <translation>У %1 нет команды для %2.</translation>
    </message>
    <message>
        <source>No answer to %1.</source>
        <translation>Нет ответа на %1.</translation>
    </message>
    <message>
        <source>A command is one line of Latin characters.</source>
        <translation>Команда — это одна строка латинских символов.</translation>
    </message>
    <message>
        <source>A notice of unfitness is only for an instrument that has failed.</source>
        <translation>Извещение о непригодности выдают только на прибор, не прошедший поверку.</translation>
    </message>
    <message>
        <source>A certificate needs a reading at every point.</source>
        <translation>Для сертификата нужны показания во всех точках.</translation>
    </message>
    <message>
        <source>%1 was made by a newer Etalon.</source>
        <translation>Файл %1 создан более новой версией Etalon.</translation>
    </message>
    <message>
        <source>The template %1 is wrong: %2</source>
        <translation>Ошибка в шаблоне %1: %2</translation>
    </message>
    <message>
        <source>The template %1 includes more than %2 parts.</source>
        <translation>Шаблон %1 включает более %2 частей.</translation>
    </message>
    <message>
        <source>The document could not be printed.</source>
        <translation>Не удалось напечатать документ.</translation>
    </message>
    <message>
        <source>The name of %1 must end in .csv or .xlsx.</source>
        <translation>Имя %1 должно оканчиваться на .csv или .xlsx.</translation>
    </message>
    <message>
        <source>The simulated instrument has no analog output.</source>
        <translation>У имитатора нет аналогового выхода.</translation>
    </message>
    <message>
        <source>Give the reason for the correction.</source>
        <translation>Укажите причину исправления.</translation>
    </message>
    <message>
        <source>Press Enter to go on.</source>
        <translation>Нажмите Enter, чтобы продолжить.</translation>
    </message>
    <message>
        <source>Press Enter, or type the actual value in %1.</source>
        <translation>Нажмите Enter или введите действительное значение (%1).</translation>
    </message>
    <message>
        <source>The project has no unfinished run of this instrument.</source>
        <translation>В проекте нет незавершённой работы с этим прибором.</translation>
    </message>
    <message>
        <source>The run is kept: add --resume to go on with it, or --undo to drop it.</source>
        <translation>Работа сохранена: добавьте --resume, чтобы продолжить её, или --undo, чтобы отменить.</translation>
    </message>
    <message>
        <source>Give --source: sim, prompt or the link of a SCPI source.</source>
        <translation>Укажите --source: sim, prompt или подключение задатчика SCPI.</translation>
    </message>
    <message>
        <source>An unfinished run has left changes in this instrument.</source>
        <translation>Незавершённая работа оставила изменения в этом приборе.</translation>
    </message>
    <message>
        <source>%1, as it is set up, has no procedure that adjusts it.</source>
        <translation>Для прибора %1 с такими параметрами нет методики подстройки.</translation>
    </message>
    <message>
        <source>Give your own with --range and --limit.</source>
        <translation>Задайте свою через --range и --limit.</translation>
    </message>
    <message>
        <source>%1 cannot be converted to %2.</source>
        <translation>%1 нельзя перевести в %2.</translation>
    </message>
    <message>
        <source>absolute</source>
        <translation>абсолютная</translation>
    </message>
    <message>
        <source>% of the value</source>
        <translation>% от значения</translation>
    </message>
    <message>
        <source>% of the range</source>
        <translation>% от диапазона</translation>
    </message>
    <message>
        <source>To</source>
        <translation>До</translation>
    </message>
    <message>
        <source>Language of the document</source>
        <translation>Язык документа</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <translation>Сохранить в PDF</translation>
    </message>
    <message>
        <source>An unfinished run has left changes in %1: see its page Verification.</source>
        <translation>Незавершённая работа оставила изменения в приборе %1: см. его вкладку «Поверка».</translation>
    </message>
    <message>
        <source>overdue</source>
        <translation>просрочено</translation>
    </message>
    <message>
        <source>days left: %1</source>
        <translation>осталось дней: %1</translation>
    </message>
    <message>
        <source>No. %1 of %2</source>
        <translation>№ %1 от %2</translation>
    </message>
    <message>
        <source>never verified</source>
        <translation>не поверялся</translation>
    </message>
    <message>
        <source>Evaluate a table</source>
        <translation>Оценка по таблице</translation>
    </message>
    <message>
        <source>The table needs the columns reference and reading, and may have channel and direction.</source>
        <translation>В таблице нужны столбцы «эталон» и «показание»; могут быть также «канал» и «ход».</translation>
    </message>
    <message>
        <source>Give the range and the limit of error.</source>
        <translation>Укажите диапазон и предел погрешности.</translation>
    </message>
    <message>
        <source>Instrument or standard</source>
        <translation>Прибор или эталон</translation>
    </message>
    <message>
        <source>Last document</source>
        <translation>Последний документ</translation>
    </message>
    <message>
        <source>Valid until</source>
        <translation>Действует до</translation>
    </message>
    <message>
        <source>What is due</source>
        <translation>Сроки поверки</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Выберите…</translation>
    </message>
    <message>
        <source>Postal address</source>
        <translation>Почтовый адрес</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Руководитель</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Логотип</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.svg)</source>
        <translation>Изображения (*.png *.jpg *.jpeg *.svg)</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Датчик</translation>
    </message>
    <message>
        <source>Ω</source>
        <translation>Ом</translation>
    </message>
    <message>
        <source>Cold junction, °C</source>
        <translation>Холодный спай, °C</translation>
    </message>
    <message>
        <source>Temperature, °C</source>
        <translation>Температура, °C</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Сигнал</translation>
    </message>
    <message>
        <source>Type a temperature or a signal.</source>
        <translation>Введите температуру или сигнал.</translation>
    </message>
    <message>
        <source>Sensor calculator</source>
        <translation>Калькулятор датчиков</translation>
    </message>
    <message>
        <source>Give its name and type.</source>
        <translation>Укажите наименование и тип.</translation>
    </message>
    <message>
        <source>The range must rise.</source>
        <translation>Верхний предел должен быть больше нижнего.</translation>
    </message>
    <message>
        <source>An accuracy must be above zero, and needs the unit.</source>
        <translation>Погрешность должна быть больше нуля, и для неё нужна единица.</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Свидетельство</translation>
    </message>
    <message>
        <source>Reference standard</source>
        <translation>Эталон</translation>
    </message>
    <message>
        <source>Add a standard…</source>
        <translation>Добавить эталон…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Изменить…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Удалить…</translation>
    </message>
    <message>
        <source>Drift of the greatest error, % (dashes: the limit)</source>
        <translation>Дрейф наибольшей погрешности, % (пунктир — предел)</translation>
    </message>
    <message>
        <source>Procedure</source>
        <translation>Методика</translation>
    </message>
    <message>
        <source>Whatever it changes in the instrument&apos;s set-up is put back at the end.</source>
        <translation>Параметры прибора, изменённые на время работы, по окончании восстанавливаются.</translation>
    </message>
    <message>
        <source>Your own points and limit</source>
        <translation>Свои точки и предел погрешности</translation>
    </message>
    <message>
        <source>Only verify</source>
        <translation>Только поверка</translation>
    </message>
    <message>
        <source>Calibrate: adjust if it fails</source>
        <translation>Калибровка с подстройкой, если не в допуске</translation>
    </message>
    <message>
        <source>Calibrate: adjust in any case</source>
        <translation>Калибровка с обязательной подстройкой</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Задача</translation>
    </message>
    <message>
        <source>all</source>
        <translation>все</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Каналы</translation>
    </message>
    <message>
        <source>Choose at least one channel.</source>
        <translation>Выберите хотя бы один канал.</translation>
    </message>
    <message>
        <source>up, then down</source>
        <translation>прямой и обратный ход</translation>
    </message>
    <message>
        <source>the measured quantity itself</source>
        <translation>саму измеряемую величину</translation>
    </message>
    <message>
        <source>a signal in proportion to it</source>
        <translation>пропорциональный ей сигнал</translation>
    </message>
    <message>
        <source>a temperature sensor&apos;s signal</source>
        <translation>сигнал датчика температуры</translation>
    </message>
    <message>
        <source>its cold junction is compensated</source>
        <translation>холодный спай компенсируется</translation>
    </message>
    <message>
        <source>typed from its display</source>
        <translation>вводятся с индикатора</translation>
    </message>
    <message>
        <source>a reference meter at its output</source>
        <translation>эталонный измеритель на выходе</translation>
    </message>
    <message>
        <source>Type another R0 into the name, as in Pt1000 or 50M.</source>
        <translation>Другое R0 впишите в название, например Pt1000 или 50M.</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Показания</translation>
    </message>
    <message>
        <source>Their last digit and unit</source>
        <translation>Цена младшего разряда и единица</translation>
    </message>
    <message>
        <source>Points, % of the range</source>
        <translation>Точки, % диапазона</translation>
    </message>
    <message>
        <source>The source gives</source>
        <translation>Задатчик воспроизводит</translation>
    </message>
    <message>
        <source>Name of the method</source>
        <translation>Название методики</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Заказчик</translation>
    </message>
    <message>
        <source>Place of the work</source>
        <translation>Место проведения работ</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>не задано</translation>
    </message>
    <message>
        <source>Months to the next</source>
        <translation>Интервал между поверками, мес.</translation>
    </message>
    <message>
        <source>Range to verify</source>
        <translation>Поверяемый диапазон</translation>
    </message>
    <message>
        <source>limit %1</source>
        <translation>предел %1</translation>
    </message>
    <message>
        <source>readings to take: %1</source>
        <translation>отсчётов: %1</translation>
    </message>
    <message>
        <source>This procedure has no inspection.</source>
        <translation>В этой методике нет осмотра.</translation>
    </message>
    <message>
        <source>Verification protocol</source>
        <translation>Протокол поверки</translation>
    </message>
    <message>
        <source>Calibration certificate</source>
        <translation>Сертификат калибровки</translation>
    </message>
    <message>
        <source>Notice of unfitness</source>
        <translation>Извещение о непригодности</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Документ</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Редакция</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Исправить…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Исходная</translation>
    </message>
    <message>
        <source>Revision %1</source>
        <translation>Редакция %1</translation>
    </message>
    <message>
        <source>Correct protocol %1</source>
        <translation>Исправление протокола %1</translation>
    </message>
    <message>
        <source>The correction becomes a new revision, and the earlier ones stay. Measured figures cannot be corrected: verify again.</source>
        <translation>Исправление станет новой редакцией, прежние сохранятся. Измеренные значения исправить нельзя: повторите поверку.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>The run of %1 is not finished: %2.</source>
        <translation>Работа от %1 не завершена: %2.</translation>
    </message>
    <message>
        <source>Undoing puts back %1.</source>
        <translation>При отмене вернутся прежние значения: %1.</translation>
    </message>
    <message>
        <source>Verify or calibrate…</source>
        <translation>Поверить или калибровать…</translation>
    </message>
    <message>
        <source>Verify an instrument with no interface…</source>
        <translation>Поверить прибор без интерфейса…</translation>
    </message>
    <message>
        <source>Go on with the run…</source>
        <translation>Продолжить работу…</translation>
    </message>
    <message>
        <source>Drop the unfinished run? Its points are lost.</source>
        <translation>Отказаться от незавершённой работы? Измеренные точки будут потеряны.</translation>
    </message>
    <message>
        <source>Undo its changes and drop it</source>
        <translation>Вернуть настройки и отказаться</translation>
    </message>
    <message>
        <source>Drop it</source>
        <translation>Отказаться</translation>
    </message>
    <message>
        <source>The next verification is due after %1.</source>
        <translation>Следующая поверка — после %1.</translation>
    </message>
    <message>
        <source>Drop it all the same</source>
        <translation>Всё равно отказаться</translation>
    </message>
    <message>
        <source>Standards and sources</source>
        <translation>Эталоны и задатчики</translation>
    </message>
    <message>
        <source>Set up the same standards as before.</source>
        <translation>Подключите те же эталоны, что и прежде.</translation>
    </message>
    <message>
        <source>Tick the standards that you use.</source>
        <translation>Отметьте используемые эталоны.</translation>
    </message>
    <message>
        <source>Simple acceptance</source>
        <translation>Простая приёмка</translation>
    </message>
    <message>
        <source>Guard band: the limit less the uncertainty</source>
        <translation>Защитная полоса: предел минус неопределённость</translation>
    </message>
    <message>
        <source>Decision rule</source>
        <translation>Правило принятия решения</translation>
    </message>
    <message>
        <source>Set by hand</source>
        <translation>Задаётся вручную</translation>
    </message>
    <message>
        <source>Driven over SCPI</source>
        <translation>Управляется по SCPI</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Имитатор</translation>
    </message>
    <message>
        <source>Read by eye</source>
        <translation>Показания вводятся вручную</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Read over SCPI</source>
        <translation>Считывается по SCPI</translation>
    </message>
    <message>
        <source>Another instrument</source>
        <translation>Другой прибор</translation>
    </message>
    <message>
        <source>Meter at the output</source>
        <translation>Измеритель на выходе</translation>
    </message>
    <message>
        <source>Meter at the source</source>
        <translation>Измеритель на входе</translation>
    </message>
    <message>
        <source>Each point is saved as it is taken, so an interrupted run can go on later.</source>
        <translation>Каждая точка сохраняется сразу, поэтому прерванную работу можно продолжить позже.</translation>
    </message>
    <message>
        <source>Putting the instrument back as it was…</source>
        <translation>Восстановление прежних настроек прибора…</translation>
    </message>
    <message>
        <source>Actual value, if it differs</source>
        <translation>Действительное значение</translation>
    </message>
    <message>
        <source>Take the reading</source>
        <translation>Принять показание</translation>
    </message>
    <message>
        <source>The run is interrupted</source>
        <translation>Работа прервана</translation>
    </message>
    <message>
        <source>Save the protocol to give it its number.</source>
        <translation>Сохраните протокол, чтобы присвоить ему номер.</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>Вопрос</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Канал</translation>
    </message>
    <message>
        <source>Result as left</source>
        <translation>После подстройки</translation>
    </message>
    <message>
        <source>As found: %1</source>
        <translation>До подстройки: %1</translation>
    </message>
    <message>
        <source>An instrument with no interface</source>
        <translation>Прибор без интерфейса</translation>
    </message>
    <message>
        <source>&amp;Metrology</source>
        <translation>&amp;Метрология</translation>
    </message>
    <message>
        <source>&amp;Evaluate a table…</source>
        <translation>&amp;Оценить по таблице…</translation>
    </message>
    <message>
        <source>Sensor &amp;calculator…</source>
        <translation>&amp;Калькулятор датчиков…</translation>
    </message>
    <message>
        <source>&amp;Standards…</source>
        <translation>&amp;Эталоны…</translation>
    </message>
    <message>
        <source>&amp;Laboratory…</source>
        <translation>&amp;Лаборатория…</translation>
    </message>
    <message>
        <source>Edit the &amp;templates of documents</source>
        <translation>Изменить &amp;шаблоны документов</translation>
    </message>
    <message>
        <source>These hold no value and are left out: %1.</source>
        <translation>Эти параметры не содержат значения и пропущены: %1.</translation>
    </message>
    <message>
        <source>Nothing is written without a snapshot.</source>
        <translation>Без снимка настроек запись не выполняется.</translation>
    </message>
    <message>
        <source>This is not a configuration of Etalon.</source>
        <translation>Это не конфигурация Etalon.</translation>
    </message>
    <message>
        <source>The configuration is in format %1, which needs a newer Etalon.</source>
        <translation>Конфигурация имеет формат %1, для него нужна более новая версия Etalon.</translation>
    </message>
    <message>
        <source>The configuration is for %1, not for %2 (%3).</source>
        <translation>Конфигурация предназначена для %1, а не для %2 (%3).</translation>
    </message>
    <message>
        <source>%1 has no setting &quot;%2&quot;.</source>
        <translation>У %1 нет настройки «%2».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scale, such as 0.1 or 1/10.</source>
        <translation>«%1» — не множитель вида 0,1 или 1/10.</translation>
    </message>
    <message>
        <source>There is no address 0 when addresses count from 1.</source>
        <translation>При нумерации с 1 адреса 0 не бывает.</translation>
    </message>
    <message>
        <source>The table has more than %1 rows.</source>
        <translation>В таблице больше %1 строк.</translation>
    </message>
    <message>
        <source>The table</source>
        <translation>Таблица</translation>
    </message>
    <message>
        <source>%1 overlaps %2. If that is meant, give it overlaps: yes.</source>
        <translation>%1 перекрывается с %2. Если так задумано, укажите overlaps: yes.</translation>
    </message>
    <message>
        <source>The default of %1: %2</source>
        <translation>Заводское значение %1: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no Russian translation.</source>
        <translation>У «%1» нет русского перевода.</translation>
    </message>
    <message>
        <source>The instrument does not keep the wanted values of: %1.</source>
        <translation>Прибор не сохраняет нужные значения параметров: %1.</translation>
    </message>
    <message>
        <source>A calibration goes only to the unit that it came from.</source>
        <translation>Калибровочные данные можно записать только в тот экземпляр прибора, с которого они считаны.</translation>
    </message>
    <message>
        <source>Both the configuration and the instrument need a serial number to show that.</source>
        <translation>Чтобы это проверить, заводской номер должен быть и в конфигурации, и у прибора.</translation>
    </message>
    <message>
        <source>It came from No. %1, and this is No. %2.</source>
        <translation>Они считаны с прибора № %1, а подключён № %2.</translation>
    </message>
    <message>
        <source>Line settings are left as they are: %1.</source>
        <translation>Параметры связи остаются прежними: %1.</translation>
    </message>
    <message>
        <source>The unit&apos;s own calibration and numbers are left as they are: %1.</source>
        <translation>Калибровочные данные и номера этого экземпляра остаются прежними: %1.</translation>
    </message>
    <message>
        <source>What names one instrument is left as it is: %1.</source>
        <translation>Индивидуальные обозначения прибора остаются прежними: %1.</translation>
    </message>
    <message>
        <source>This instrument does not have: %1.</source>
        <translation>В этом приборе нет параметров: %1.</translation>
    </message>
    <message>
        <source>These cannot be set over the line: %1.</source>
        <translation>По линии нельзя задать: %1.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Часовой пояс</translation>
    </message>
    <message>
        <source>good</source>
        <translation>норма</translation>
    </message>
    <message>
        <source>%1 = %2; limits %3</source>
        <translation>%1 = %2; границы %3</translation>
    </message>
    <message>
        <source>note</source>
        <translation>примечание</translation>
    </message>
    <message>
        <source>within the limits</source>
        <translation>в границах</translation>
    </message>
    <message>
        <source>below the limit</source>
        <translation>ниже границы</translation>
    </message>
    <message>
        <source>above the limit</source>
        <translation>выше границы</translation>
    </message>
    <message>
        <source>cannot be checked</source>
        <translation>нет данных для проверки</translation>
    </message>
    <message>
        <source>Choose 1 to %1 values to publish.</source>
        <translation>Выберите для публикации от 1 до %1 значений.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a port nor an address of this computer with a port.</source>
        <translation>«%1» — не порт и не адрес этого компьютера с портом.</translation>
    </message>
    <message>
        <source>The archive is not being written; polling goes on.</source>
        <translation>Архив не записывается; опрос продолжается.</translation>
    </message>
    <message>
        <source>The project has no snapshot %1.</source>
        <translation>В проекте нет снимка %1.</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Пользователь</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Программа</translation>
    </message>
    <message>
        <source>Old value</source>
        <translation>Прежнее значение</translation>
    </message>
    <message>
        <source>The archive is damaged at %1.</source>
        <translation>Архив повреждён на отметке %1.</translation>
    </message>
    <message>
        <source>The low limit must be below the high one by more than the dead band, which cannot be negative.</source>
        <translation>Нижняя граница должна быть меньше верхней более чем на зону возврата, а зона возврата не может быть отрицательной.</translation>
    </message>
    <message>
        <source>The project is switched to read-only, so nothing can be written.</source>
        <translation>В проекте включён режим «только чтение», запись в приборы запрещена.</translation>
    </message>
    <message>
        <source>The change is missing from the audit trail.</source>
        <translation>Изменение не попало в журнал.</translation>
    </message>
    <message>
        <source>The project %1 is damaged: %2.</source>
        <translation>Проект %1 повреждён: %2.</translation>
    </message>
    <message>
        <source>it lacks the table %1</source>
        <translation>в нём нет таблицы %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as 2026-03-31 or 2026-03-31 14:05.</source>
        <translation>«%1» — не время вида 31.03.2026 или 31.03.2026 14:05.</translation>
    </message>
    <message>
        <source>The end is before the start.</source>
        <translation>Конец периода раньше его начала.</translation>
    </message>
    <message>
        <source>To roll back, restore the newest snapshot: see etalon-cli snapshots.</source>
        <translation>Для отката восстановите последний снимок: см. etalon-cli snapshots.</translation>
    </message>
    <message>
        <source>The settings are as they were before.</source>
        <translation>Прежние настройки восстановлены.</translation>
    </message>
    <message>
        <source>Rolling back failed.</source>
        <translation>Откат не удался.</translation>
    </message>
    <message>
        <source>There is nothing to write.</source>
        <translation>Записывать нечего.</translation>
    </message>
    <message>
        <source>The configurations are for different models: %1 and %2.</source>
        <translation>Конфигурации относятся к разным моделям: %1 и %2.</translation>
    </message>
    <message>
        <source>Saved as %1; rows: %2.</source>
        <translation>Сохранено в %1; строк: %2.</translation>
    </message>
    <message>
        <source>Plugins checked: %1; unreadable: %2; findings: %3.</source>
        <translation>Проверено плагинов: %1; не читаются: %2; замечаний: %3.</translation>
    </message>
    <message>
        <source>Only numbers can be recorded.</source>
        <translation>В архив записываются только числа.</translation>
    </message>
    <message>
        <source>The archive is being written again.</source>
        <translation>Архив снова записывается.</translation>
    </message>
    <message>
        <source>Publishing at %1</source>
        <translation>Значения публикуются по адресу %1</translation>
    </message>
    <message>
        <source>No snapshot or audit trail is kept.</source>
        <translation>Снимки и журнал изменений не ведутся.</translation>
    </message>
    <message>
        <source>A new unit answers at</source>
        <translation>Связь с новым прибором</translation>
    </message>
    <message>
        <source>Also the line settings</source>
        <translation>Записать также параметры связи</translation>
    </message>
    <message>
        <source>New units of %1 on %2</source>
        <translation>Новые приборы %1 на %2</translation>
    </message>
    <message>
        <source>Next address</source>
        <translation>Следующий адрес</translation>
    </message>
    <message>
        <source>Plug in one new unit at a time. Each gets the configuration and the next free address, and joins the project.</source>
        <translation>Подключайте новые приборы по одному. Каждый получит конфигурацию и следующий свободный адрес и будет добавлен в проект.</translation>
    </message>
    <message>
        <source>This model&apos;s address cannot be set over the line. Plug in one unit at a time, and unplug it when it is done.</source>
        <translation>Адрес этой модели нельзя задать по линии. Подключайте приборы по одному и отключайте каждый после записи.</translation>
    </message>
    <message>
        <source>Waiting for a new unit…</source>
        <translation>Ожидание нового прибора…</translation>
    </message>
    <message>
        <source>No address is left.</source>
        <translation>Свободных адресов не осталось.</translation>
    </message>
    <message>
        <source>Unit %1 is ready. Plug in the next.</source>
        <translation>Прибор %1 готов. Подключите следующий.</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Конфигурация</translation>
    </message>
    <message>
        <source>Open a configuration</source>
        <translation>Открыть конфигурацию</translation>
    </message>
    <message>
        <source>New configuration</source>
        <translation>Новая конфигурация</translation>
    </message>
    <message>
        <source>Configuration sheet</source>
        <translation>Карта настройки</translation>
    </message>
    <message>
        <source>Commissioning report</source>
        <translation>Отчёт о наладке</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Поиск</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Экспорт…</translation>
    </message>
    <message>
        <source>Nothing has been written to any instrument yet.</source>
        <translation>В приборы ещё ничего не записывалось.</translation>
    </message>
    <message>
        <source>The latest %1 changes are shown. An export has them all.</source>
        <translation>Показаны последние изменения: %1. В экспорт попадают все.</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Журнал изменений</translation>
    </message>
    <message>
        <source>Search by code or name</source>
        <translation>Поиск по коду или названию</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Сохранить как…</translation>
    </message>
    <message>
        <source>Save the configuration</source>
        <translation>Сохранить конфигурацию</translation>
    </message>
    <message>
        <source>Factory defaults</source>
        <translation>Заводские значения</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>В файле</translation>
    </message>
    <message>
        <source>Click in the column &quot;New value&quot; to edit. A value left empty is not written when the file is restored.</source>
        <translation>Для правки щёлкните в столбце «Новое значение». Пустое значение при восстановлении не записывается.</translation>
    </message>
    <message>
        <source>The edits are not saved.</source>
        <translation>Изменения не сохранены.</translation>
    </message>
    <message>
        <source>Differences only</source>
        <translation>Только различия</translation>
    </message>
    <message>
        <source>Back up to a file…</source>
        <translation>Сохранить копию в файл…</translation>
    </message>
    <message>
        <source>Print the left side…</source>
        <translation>Печать значений слева…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Сравнить</translation>
    </message>
    <message>
        <source>with</source>
        <translation>и</translation>
    </message>
    <message>
        <source>Back up to a file</source>
        <translation>Сохранить копию в файл</translation>
    </message>
    <message>
        <source>The values that both sides have are the same.</source>
        <translation>Значения, которые есть в обоих столбцах, совпадают.</translation>
    </message>
    <message>
        <source>Values that differ: %1.</source>
        <translation>Различается значений: %1.</translation>
    </message>
    <message>
        <source>Configurations (*.yaml *.yml);;All files (*)</source>
        <translation>Конфигурации (*.yaml *.yml);;Все файлы (*)</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Из файла…</translation>
    </message>
    <message>
        <source>Snapshot of %1</source>
        <translation>Снимок от %1</translation>
    </message>
    <message>
        <source>Also the calibration, if it is the same unit</source>
        <translation>Записать также калибровочные данные (только в тот же экземпляр)</translation>
    </message>
    <message>
        <source>Roll back</source>
        <translation>Откатить</translation>
    </message>
    <message>
        <source>Write a configuration</source>
        <translation>Запись конфигурации</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>Отметить все</translation>
    </message>
    <message>
        <source>Changes: %1</source>
        <translation>Изменений: %1</translation>
    </message>
    <message>
        <source>The project has no instrument of this model.</source>
        <translation>В проекте нет приборов этой модели.</translation>
    </message>
    <message>
        <source>Tick the instruments to write to.</source>
        <translation>Отметьте приборы для записи.</translation>
    </message>
    <message>
        <source>not polled</source>
        <translation>не опрашивается</translation>
    </message>
    <message>
        <source>All instruments</source>
        <translation>Все приборы</translation>
    </message>
    <message>
        <source>the beginning</source>
        <translation>с начала</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>до конца</translation>
    </message>
    <message>
        <source>Nothing is recorded for this time.</source>
        <translation>За это время записей нет.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Export the archive</source>
        <translation>Экспорт архива</translation>
    </message>
    <message>
        <source>CSV for Russian Excel</source>
        <translation>CSV для русского Excel</translation>
    </message>
    <message>
        <source>CSV for English Excel</source>
        <translation>CSV для английского Excel</translation>
    </message>
    <message>
        <source>File format</source>
        <translation>Формат файла</translation>
    </message>
    <message>
        <source>Deleting</source>
        <translation>Удаление</translation>
    </message>
    <message>
        <source>Delete from the archive</source>
        <translation>Удаление из архива</translation>
    </message>
    <message>
        <source>Delete these readings for good?
%1: %2</source>
        <translation>Удалить эти показания безвозвратно?
%1: %2</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Archive</source>
        <translation>Архив</translation>
    </message>
    <message>
        <source>Delete readings older than, days</source>
        <translation>Хранить показания, сут</translation>
    </message>
    <message>
        <source>Save each finished day as XLSX in</source>
        <translation>Папка для ежесуточной выгрузки в XLSX</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>All that is polled is recorded in the project, which now takes %1.</source>
        <translation>Все опрашиваемые значения записываются в проект. Сейчас он занимает %1.</translation>
    </message>
    <message>
        <source>Choose a folder that can be written to.</source>
        <translation>Выберите папку, доступную для записи.</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Минимум</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>Максимум</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Среднее</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>СКО</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Курсоры</translation>
    </message>
    <message>
        <source>doubtful</source>
        <translation>сомнительно</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Качество</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Давность</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Границы</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Тревога</translation>
    </message>
    <message>
        <source>Limits…</source>
        <translation>Границы…</translation>
    </message>
    <message>
        <source>Limits of %1</source>
        <translation>Границы: %1</translation>
    </message>
    <message>
        <source>Low limit</source>
        <translation>Нижняя граница</translation>
    </message>
    <message>
        <source>High limit</source>
        <translation>Верхняя граница</translation>
    </message>
    <message>
        <source>Dead band</source>
        <translation>Зона возврата</translation>
    </message>
    <message>
        <source>Etalon watches these limits; nothing is written to the instrument. An alarm ends when the value is back by the dead band. Leave a limit empty to do without it.</source>
        <translation>Границы контролирует Etalon; в прибор они не записываются. Тревога снимается, когда значение вернётся в границы с запасом на зону возврата. Ненужную границу оставьте пустой.</translation>
    </message>
    <message>
        <source>not acknowledged</source>
        <translation>не квитировано</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Событие</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Подробности</translation>
    </message>
    <message>
        <source>Acknowledged by</source>
        <translation>Квитировал</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Квитировать</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>Квитировать все</translation>
    </message>
    <message>
        <source>No events yet. Set limits on the dashboard, and each crossing is listed here.</source>
        <translation>Событий пока нет. Задайте границы в сводке, и каждый выход за них появится здесь.</translation>
    </message>
    <message>
        <source>Dashboard</source>
        <translation>Сводка</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>События</translation>
    </message>
    <message>
        <source>Publishing</source>
        <translation>Публикация</translation>
    </message>
    <message>
        <source>Export the archive…</source>
        <translation>Экспорт архива…</translation>
    </message>
    <message>
        <source>Archive settings…</source>
        <translation>Настройки архива…</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translation>Мониторинг</translation>
    </message>
    <message>
        <source>usual for the model</source>
        <translation>по умолчанию для модели</translation>
    </message>
    <message>
        <source>as fast as the line allows</source>
        <translation>максимально часто</translation>
    </message>
    <message>
        <source>Polling period</source>
        <translation>Период опроса</translation>
    </message>
    <message>
        <source>Read now</source>
        <translation>Опросить сейчас</translation>
    </message>
    <message>
        <source>achieved: %1</source>
        <translation>фактически: %1</translation>
    </message>
    <message>
        <source>Input registers</source>
        <translation>Входные регистры</translation>
    </message>
    <message>
        <source>This computer only</source>
        <translation>Только этот компьютер</translation>
    </message>
    <message>
        <source>The network of %1</source>
        <translation>Сеть, в которой у компьютера адрес %1</translation>
    </message>
    <message>
        <source>Who may connect</source>
        <translation>Кому разрешено подключаться</translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation>Порт TCP</translation>
    </message>
    <message>
        <source>any free</source>
        <translation>любой свободный</translation>
    </message>
    <message>
        <source>While Etalon holds the port, a SCADA system can read the ticked values from it over Modbus TCP, with function 4. Each is a float, high word first; a bad value is NaN. Nothing can be written.</source>
        <translation>Пока линия занята программой Etalon, SCADA может читать отмеченные значения по Modbus TCP функцией 4. Формат — float, старшее слово первым; недостоверное значение передаётся как NaN. Запись невозможна.</translation>
    </message>
    <message>
        <source>Start publishing</source>
        <translation>Начать публикацию</translation>
    </message>
    <message>
        <source>Stop publishing</source>
        <translation>Остановить публикацию</translation>
    </message>
    <message>
        <source>Follow live</source>
        <translation>В реальном времени</translation>
    </message>
    <message>
        <source>Go to a date and time</source>
        <translation>Перейти к дате и времени</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Раньше</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Позже</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Удалить…</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 с</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 мин</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 ч</translation>
    </message>
    <message>
        <source>%1 d</source>
        <translation>%1 сут</translation>
    </message>
    <message>
        <source>Values to plot</source>
        <translation>Величины на графике</translation>
    </message>
    <message>
        <source>A trend takes at most %1 values.</source>
        <translation>На тренде может быть не больше %1 величин.</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Показать всё</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>Примечание…</translation>
    </message>
    <message>
        <source>Picture…</source>
        <translation>Рисунок…</translation>
    </message>
    <message>
        <source>A note needs a time and a plotted instrument.</source>
        <translation>Для примечания нужны время и прибор на графике.</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>Сохранить рисунок</translation>
    </message>
    <message>
        <source>From 0; 40001 is itself</source>
        <translation>С 0 (40001 — это адрес 40001)</translation>
    </message>
    <message>
        <source>From 1</source>
        <translation>С 1</translation>
    </message>
    <message>
        <source>Show live values</source>
        <translation>Показать текущие значения</translation>
    </message>
    <message>
        <source>Save the plugin</source>
        <translation>Сохранить плагин</translation>
    </message>
    <message>
        <source>Import a register table</source>
        <translation>Импорт таблицы регистров</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Открыть файл…</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Порядок байтов</translation>
    </message>
    <message>
        <source>Parameters: %1</source>
        <translation>Параметров: %1</translation>
    </message>
    <message>
        <source>Give the model a name that no other plugin has.</source>
        <translation>Дайте модели название, которого нет у других плагинов.</translation>
    </message>
    <message>
        <source>Saved as %1. The model is now offered when you add an instrument.</source>
        <translation>Сохранено в %1. Теперь эта модель предлагается при добавлении прибора.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Import a register table…</source>
        <translation>Импорт таблицы регистров…</translation>
    </message>
    <message>
        <source>Open the folder of your own plugins</source>
        <translation>Открыть папку своих плагинов</translation>
    </message>
    <message>
        <source>A plugin is one YAML file. Put it in the folder, and it appears here at once.</source>
        <translation>Плагин — это один файл YAML. Положите его в папку, и он сразу появится здесь.</translation>
    </message>
    <message>
        <source>built in</source>
        <translation>встроенный</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Погрешность</translation>
    </message>
    <message>
        <source>alarms: %1</source>
        <translation>тревог: %1</translation>
    </message>
    <message>
        <source>Open a &amp;recent one</source>
        <translation>Открыть н&amp;едавний</translation>
    </message>
    <message>
        <source>&amp;Plugins…</source>
        <translation>Пла&amp;гины…</translation>
    </message>
    <message>
        <source>Plugins</source>
        <translation>Плагины</translation>
    </message>
    <message>
        <source>&amp;Import a register table…</source>
        <translation>&amp;Импорт таблицы регистров…</translation>
    </message>
    <message>
        <source>&amp;Configuration</source>
        <translation>&amp;Конфигурация</translation>
    </message>
    <message>
        <source>&amp;New file…</source>
        <translation>&amp;Новый файл…</translation>
    </message>
    <message>
        <source>&amp;Edit a file…</source>
        <translation>&amp;Изменить файл…</translation>
    </message>
    <message>
        <source>&amp;Compare files…</source>
        <translation>&amp;Сравнить файлы…</translation>
    </message>
    <message>
        <source>&amp;Write a file to instruments…</source>
        <translation>&amp;Записать файл в приборы…</translation>
    </message>
    <message>
        <source>Set up new &amp;units one by one…</source>
        <translation>Настроить новые &amp;приборы по одному…</translation>
    </message>
    <message>
        <source>Commissioning &amp;report of the line…</source>
        <translation>&amp;Отчёт о наладке линии…</translation>
    </message>
    <message>
        <source>&amp;Audit trail…</source>
        <translation>&amp;Журнал изменений…</translation>
    </message>
    <message>
        <source>Read-&amp;only</source>
        <translation>&amp;Только чтение</translation>
    </message>
    <message>
        <source>User &amp;guide</source>
        <translation>&amp;Руководство пользователя</translation>
    </message>
    <message>
        <source>Remove %1 from the project? Its protocols and its archive stay.</source>
        <translation>Удалить %1 из проекта? Протоколы и архив останутся.</translation>
    </message>
    <message>
        <source>other</source>
        <translation>другой</translation>
    </message>
    <message>
        <source>Protocol %1 is damaged: it is not as it was saved.</source>
        <translation>Протокол %1 повреждён: его содержимое изменилось после сохранения.</translation>
    </message>
    <message>
        <source>Open a backup copy of the project.</source>
        <translation>Откройте резервную копию проекта.</translation>
    </message>
    <message>
        <source>rtu:PORT?baud=9600&amp;format=8N2, ascii:PORT, tcp://HOST:PORT, rtu+tcp://HOST:PORT, hart:PORT, hart-ip://HOST:PORT, hart-ip+udp://HOST:PORT, stbus:PORT or sim:</source>
        <translation>rtu:PORT?baud=9600&amp;format=8N2, ascii:PORT, tcp://HOST:PORT, rtu+tcp://HOST:PORT, hart:PORT, hart-ip://HOST:PORT, hart-ip+udp://HOST:PORT, stbus:PORT или sim:</translation>
    </message>
    <message>
        <source>How long to wait for a reply</source>
        <translation>Сколько ждать ответа</translation>
    </message>
    <message>
        <source>Show the traffic on standard error</source>
        <translation>Показывать обмен в потоке ошибок</translation>
    </message>
    <message>
        <source>Save the traffic for Wireshark</source>
        <translation>Сохранить обмен для Wireshark</translation>
    </message>
    <message>
        <source>A plugin&apos;s id or file</source>
        <translation>Идентификатор или файл плагина</translation>
    </message>
    <message>
        <source>The instrument&apos;s address</source>
        <translation>Адрес прибора</translation>
    </message>
    <message>
        <source>How often to repeat an unanswered read</source>
        <translation>Сколько раз повторять чтение, оставшееся без ответа</translation>
    </message>
    <message>
        <source>Milliseconds between cycles</source>
        <translation>Период опроса, мс</translation>
    </message>
    <message>
        <source>Stop after this many cycles</source>
        <translation>Число циклов опроса</translation>
    </message>
    <message>
        <source>Read parameters</source>
        <translation>Прочитать параметры</translation>
    </message>
    <message>
        <source>All readable ones if none is named</source>
        <translation>Если не названы — все, которые читаются</translation>
    </message>
    <message>
        <source>Validate, write and read back parameters</source>
        <translation>Проверить, записать и перечитать параметры</translation>
    </message>
    <message>
        <source>PARAM=VALUE: a number, or an option&apos;s code or label</source>
        <translation>PARAM=VALUE: число, код или название варианта</translation>
    </message>
    <message>
        <source>Agree to a change that cannot be undone over the line</source>
        <translation>Согласиться на изменение, которое нельзя отменить по линии</translation>
    </message>
    <message>
        <source>Run one of the plugin&apos;s actions, or list them</source>
        <translation>Выполнить действие из плагина или перечислить действия</translation>
    </message>
    <message>
        <source>The action, then its arguments as ARG=VALUE</source>
        <translation>Действие, затем его аргументы в виде ARG=VALUE</translation>
    </message>
    <message>
        <source>Say yes to its warning and to each of its questions</source>
        <translation>Ответить «да» на его предупреждение и на все его вопросы</translation>
    </message>
    <message>
        <source>Read parameters again and again, a line a cycle</source>
        <translation>Опрашивать параметры, по строке на цикл</translation>
    </message>
    <message>
        <source>The main value if none is named</source>
        <translation>Если не названы — основное значение</translation>
    </message>
    <message>
        <source>Keep the cycles in the project&apos;s archive</source>
        <translation>Записывать циклы в архив проекта</translation>
    </message>
    <message>
        <source>Serve the values over Modbus TCP, on loopback unless an address is given</source>
        <translation>Выдавать значения по Modbus TCP; без адреса — только на этом компьютере</translation>
    </message>
    <message>
        <source>Find the instruments on a line; a baud rate in the link fixes its settings</source>
        <translation>Найти приборы на линии; если в --link задана скорость, другие не перебираются</translation>
    </message>
    <message>
        <source>As in 1-247 or 1,5,10-20</source>
        <translation>Например, 1-247 или 1,5,10-20</translation>
    </message>
    <message>
        <source>Look for the HART instrument with this tag or long tag</source>
        <translation>Искать прибор HART с этим тегом или длинным тегом</translation>
    </message>
    <message>
        <source>Wait longer, for slow instruments</source>
        <translation>Ждать дольше: для медленных приборов</translation>
    </message>
    <message>
        <source>Read Modbus functions 8, 11, 12 and 17, or give a command of function 8</source>
        <translation>Прочитать функции Modbus 8, 11, 12 и 17 или дать команду функции 8</translation>
    </message>
    <message>
        <source>clear, restart, restart-clear-log, listen-only, show-address or delimiter=CODE</source>
        <translation>clear, restart, restart-clear-log, listen-only, show-address или delimiter=CODE</translation>
    </message>
    <message>
        <source>Agree to listen-only</source>
        <translation>Согласиться на listen-only</translation>
    </message>
    <message>
        <source>Send any HART command; a loop current that it fixes is released at the end</source>
        <translation>Послать любую команду HART; фиксация тока по окончании снимается</translation>
    </message>
    <message>
        <source>Its number, then its data in hexadecimal</source>
        <translation>Её номер, затем данные в шестнадцатеричном виде</translation>
    </message>
    <message>
        <source>Read or write registers of an instrument that has no plugin</source>
        <translation>Прочитать или записать регистры прибора, у которого нет плагина</translation>
    </message>
    <message>
        <source>175, 0x00AF, 00AFh or 400176</source>
        <translation>175, 0x00AF, 00AFh или 400176</translation>
    </message>
    <message>
        <source>What a number such as 40176 is</source>
        <translation>Как понимать число вида 40176</translation>
    </message>
    <message>
        <source>holding unless given</source>
        <translation>По умолчанию holding</translation>
    </message>
    <message>
        <source>How many values</source>
        <translation>Сколько значений</translation>
    </message>
    <message>
        <source>ABCD, CDAB, BADC or DCBA</source>
        <translation>ABCD, CDAB, BADC или DCBA</translation>
    </message>
    <message>
        <source>Write this to the first value, and read it back</source>
        <translation>Записать это в первое значение и перечитать</translation>
    </message>
    <message>
        <source>The function to write with</source>
        <translation>Какой функцией записывать</translation>
    </message>
    <message>
        <source>Save the document here</source>
        <translation>Сохранить документ в этот файл</translation>
    </message>
    <message>
        <source>Which document</source>
        <translation>Какой документ</translation>
    </message>
    <message>
        <source>Save the figures as .xlsx, .csv, .json or .txt</source>
        <translation>Сохранить данные в .xlsx, .csv, .json или .txt</translation>
    </message>
    <message>
        <source>The range, or the part of it to verify</source>
        <translation>Диапазон или его поверяемая часть</translation>
    </message>
    <message>
        <source>Your own limit of error, in percent unless it is absolute</source>
        <translation>Свой предел погрешности; в процентах, если он не абсолютный</translation>
    </message>
    <message>
        <source>The kind of that limit</source>
        <translation>Вид этого предела</translation>
    </message>
    <message>
        <source>Who verifies</source>
        <translation>Поверитель</translation>
    </message>
    <message>
        <source>The verifying organisation</source>
        <translation>Поверяющая организация</translation>
    </message>
    <message>
        <source>The instrument&apos;s owner</source>
        <translation>Владелец прибора</translation>
    </message>
    <message>
        <source>The instrument&apos;s tag</source>
        <translation>Позиция прибора</translation>
    </message>
    <message>
        <source>Where it is installed</source>
        <translation>Место установки</translation>
    </message>
    <message>
        <source>Its serial number</source>
        <translation>Заводской номер</translation>
    </message>
    <message>
        <source>The procedure&apos;s arguments, as ARG=VALUE</source>
        <translation>Аргументы методики в виде ARG=VALUE</translation>
    </message>
    <message>
        <source>sim, prompt to set the source by hand, scpi:PORT or scpi://HOST:PORT</source>
        <translation>sim, prompt (задавать вручную), scpi:PORT или scpi://HOST:PORT</translation>
    </message>
    <message>
        <source>The unit of a source that is set by hand</source>
        <translation>Единица измерения ручного задатчика</translation>
    </message>
    <message>
        <source>The link of a reference meter</source>
        <translation>Подключение эталонного измерителя</translation>
    </message>
    <message>
        <source>Another instrument as that meter</source>
        <translation>Другой прибор в роли этого измерителя</translation>
    </message>
    <message>
        <source>Its id; the plugin&apos;s first if not given</source>
        <translation>Её идентификатор; по умолчанию первая в плагине</translation>
    </message>
    <message>
        <source>As in 1-4,7; all if not given</source>
        <translation>Например, 1-4,7; по умолчанию все</translation>
    </message>
    <message>
        <source>The decision rule</source>
        <translation>Правило принятия решения</translation>
    </message>
    <message>
        <source>The result of the inspection</source>
        <translation>Результат осмотра</translation>
    </message>
    <message>
        <source>A measured condition, as in temperature=21.5</source>
        <translation>Измеренное условие, например temperature=21.5</translation>
    </message>
    <message>
        <source>Months to the next verification</source>
        <translation>Месяцев до следующей поверки</translation>
    </message>
    <message>
        <source>Go on with the instrument&apos;s unfinished run</source>
        <translation>Продолжить незавершённую поверку прибора</translation>
    </message>
    <message>
        <source>Undo what that run left changed, and drop it</source>
        <translation>Отменить оставленные ею изменения и удалить её</translation>
    </message>
    <message>
        <source>Say yes to each question</source>
        <translation>Отвечать «да» на все вопросы</translation>
    </message>
    <message>
        <source>Verify an instrument by its plugin&apos;s procedure or, with --limit, by your own</source>
        <translation>Поверить прибор по методике из плагина или, с --limit, по своей</translation>
    </message>
    <message>
        <source>The parameter under test; the main value if not given</source>
        <translation>Поверяемый параметр; по умолчанию основное значение</translation>
    </message>
    <message>
        <source>In percent of the range, as in 0,25,50,75,100</source>
        <translation>В процентах диапазона, например 0,25,50,75,100</translation>
    </message>
    <message>
        <source>Go up, then down</source>
        <translation>Прямой ход, затем обратный</translation>
    </message>
    <message>
        <source>The source stands for this sensor</source>
        <translation>Задатчик имитирует этот датчик</translation>
    </message>
    <message>
        <source>The instrument compensates its cold junction</source>
        <translation>Прибор компенсирует температуру холодного спая</translation>
    </message>
    <message>
        <source>The source gives this signal</source>
        <translation>Задатчик выдаёт этот сигнал</translation>
    </message>
    <message>
        <source>Verify as found, adjust if it fails, and verify as left</source>
        <translation>Поверить, при несоответствии подстроить и поверить снова</translation>
    </message>
    <message>
        <source>Adjust even if it passes</source>
        <translation>Подстраивать, даже если прибор в допуске</translation>
    </message>
    <message>
        <source>Judge a table with the columns reference and reading</source>
        <translation>Оценить таблицу со столбцами «эталон» и «показание»</translation>
    </message>
    <message>
        <source>A CSV file; it may also have the columns channel and direction</source>
        <translation>Файл CSV; в нём могут быть также столбцы «канал» и «ход»</translation>
    </message>
    <message>
        <source>Print a stored record again, or list them</source>
        <translation>Снова напечатать сохранённый протокол или перечислить протоколы</translation>
    </message>
    <message>
        <source>12, or 12/0 for a given revision</source>
        <translation>12 или, для определённой редакции, 12/0</translation>
    </message>
    <message>
        <source>Save an instrument&apos;s configuration</source>
        <translation>Сохранить конфигурацию прибора</translation>
    </message>
    <message>
        <source>The file to make</source>
        <translation>Какой файл создать</translation>
    </message>
    <message>
        <source>Also save a configuration sheet</source>
        <translation>Сохранить также карту настройки</translation>
    </message>
    <message>
        <source>Its serial number, if it does not give its own</source>
        <translation>Заводской номер, если прибор не сообщает его сам</translation>
    </message>
    <message>
        <source>Write the settings that differ from a configuration</source>
        <translation>Записать настройки, которые отличаются от конфигурации</translation>
    </message>
    <message>
        <source>A file, snapshot:N or factory</source>
        <translation>Файл, snapshot:N или factory</translation>
    </message>
    <message>
        <source>Only list the changes</source>
        <translation>Только перечислить изменения</translation>
    </message>
    <message>
        <source>Also write the line settings, last</source>
        <translation>Записать также параметры связи (последними)</translation>
    </message>
    <message>
        <source>Also write the calibration, if it is the same unit</source>
        <translation>Записать также калибровочные данные, если это тот же экземпляр</translation>
    </message>
    <message>
        <source>The unit&apos;s serial number, if it does not give its own</source>
        <translation>Заводской номер, если прибор не сообщает его сам</translation>
    </message>
    <message>
        <source>If it fails part-way, put the old settings back</source>
        <translation>При сбое во время записи вернуть прежние настройки</translation>
    </message>
    <message>
        <source>Agree to what needs confirming</source>
        <translation>Согласиться на всё, что требует подтверждения</translation>
    </message>
    <message>
        <source>Compare two configurations</source>
        <translation>Сравнить две конфигурации</translation>
    </message>
    <message>
        <source>Each a file, snapshot:N or factory</source>
        <translation>Каждая — файл, snapshot:N или factory</translation>
    </message>
    <message>
        <source>The plugin&apos;s file, if it is not among the known ones</source>
        <translation>Файл плагина, если его нет среди известных</translation>
    </message>
    <message>
        <source>Leave out line settings and calibration</source>
        <translation>Без параметров связи и калибровочных данных</translation>
    </message>
    <message>
        <source>How many, newest first</source>
        <translation>Сколько, начиная с новых</translation>
    </message>
    <message>
        <source>List the configurations that were kept before writes</source>
        <translation>Перечислить конфигурации, сохранённые перед записью</translation>
    </message>
    <message>
        <source>List who changed what</source>
        <translation>Показать, кто и что изменил</translation>
    </message>
    <message>
        <source>Show or set the switch that forbids all writing to instruments</source>
        <translation>Показать или переключить запрет любой записи в приборы</translation>
    </message>
    <message>
        <source>The new state</source>
        <translation>Новое состояние</translation>
    </message>
    <message>
        <source>Save the archive as a spreadsheet, a row a cycle</source>
        <translation>Сохранить архив в виде таблицы, по строке на цикл</translation>
    </message>
    <message>
        <source>A .csv or .xlsx file</source>
        <translation>Файл .csv или .xlsx</translation>
    </message>
    <message>
        <source>As in 2026-03-31 or 2026-03-31T14:05</source>
        <translation>Например, 2026-03-31 или 2026-03-31T14:05</translation>
    </message>
    <message>
        <source>The last day or moment</source>
        <translation>Последний день или момент</translation>
    </message>
    <message>
        <source>Only these, by name</source>
        <translation>Только эти, по именам</translation>
    </message>
    <message>
        <source>Look for mistakes in plugins</source>
        <translation>Найти ошибки в плагинах</translation>
    </message>
    <message>
        <source>Ids or files; those in your plugin folder if none is named</source>
        <translation>Идентификаторы или файлы; если не названы — всё из вашей папки плагинов</translation>
    </message>
    <message>
        <source>Make a plugin of a table of registers</source>
        <translation>Сделать плагин из таблицы регистров</translation>
    </message>
    <message>
        <source>The plugin to make</source>
        <translation>Какой плагин создать</translation>
    </message>
    <message>
        <source>The instrument&apos;s name; that of the plugin&apos;s file if not given</source>
        <translation>Название прибора; по умолчанию имя файла плагина</translation>
    </message>
    <message>
        <source>List the plugins</source>
        <translation>Перечислить плагины</translation>
    </message>
    <message>
        <source>List a plugin&apos;s parameters</source>
        <translation>Перечислить параметры плагина</translation>
    </message>
    <message>
        <source>Serve simulated instruments; the first line printed is their link</source>
        <translation>Запустить имитаторы приборов; первая строка вывода — подключение к ним</translation>
    </message>
    <message>
        <source>pty, or a link such as tcp://HOST:PORT or hart-ip+udp://HOST:PORT</source>
        <translation>pty или подключение вида tcp://HOST:PORT или hart-ip+udp://HOST:PORT</translation>
    </message>
    <message>
        <source>Take a frame apart</source>
        <translation>Разобрать кадр</translation>
    </message>
    <message>
        <source>The kind of frame</source>
        <translation>Вид кадра</translation>
    </message>
    <message>
        <source>Its bytes</source>
        <translation>Его байты</translation>
    </message>
    <message>
        <source>Convert between temperature and a sensor&apos;s signal</source>
        <translation>Пересчитать температуру в сигнал датчика и обратно</translation>
    </message>
    <message>
        <source>K, L, Pt100, 50M and so on</source>
        <translation>K, L, Pt100, 50M и так далее</translation>
    </message>
    <message>
        <source>Temperatures; - reads them from standard input</source>
        <translation>Температуры; «-» читает их со стандартного ввода</translation>
    </message>
    <message>
        <source>Signals in mV or ohm; - reads them from standard input</source>
        <translation>Сигналы в мВ или Ом; «-» читает их со стандартного ввода</translation>
    </message>
    <message>
        <source>An RTD&apos;s resistance at 0 °C</source>
        <translation>Сопротивление термометра при 0 °C</translation>
    </message>
    <message>
        <source>Print JSON, the same in every language</source>
        <translation>Выводить JSON, одинаковый на всех языках</translation>
    </message>
    <message>
        <source>The project file</source>
        <translation>Файл проекта</translation>
    </message>
    <message>
        <source>The language of messages and protocols</source>
        <translation>Язык сообщений и протоколов</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>Нет команды «%1».</translation>
    </message>
    <message>
        <source>The command does not take &quot;%1&quot;.</source>
        <translation>Команда не принимает «%1».</translation>
    </message>
    <message>
        <source>Name a command.</source>
        <translation>Укажите команду.</translation>
    </message>
    <message>
        <source>%1 is required.</source>
        <translation>Нужно указать %1.</translation>
    </message>
    <message>
        <source>%1 has too few or too many values.</source>
        <translation>%1: слишком мало или слишком много значений.</translation>
    </message>
    <message>
        <source>Etalon: configure, watch and verify instruments from scripts.</source>
        <translation>Etalon: настройка, опрос и поверка приборов из сценариев.</translation>
    </message>
    <message>
        <source>Exit status: 0 done, 1 the line or instrument failed or refused, 2 bad arguments or file, 3 a negative verdict or a difference.</source>
        <translation>Код завершения: 0 — готово, 1 — сбой или отказ линии или прибора, 2 — неверные аргументы или файл, 3 — отрицательное заключение или различие.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Ключи</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Вызов</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Аргументы</translation>
    </message>
    <message>
        <source>Show this help</source>
        <translation>Показать эту справку</translation>
    </message>
    <message>
        <source>Show the version</source>
        <translation>Показать версию</translation>
    </message>
    <message>
        <source>Add --help to see what can be given.</source>
        <translation>Добавьте --help, чтобы увидеть, что можно указать.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from %2 to %3.</source>
        <translation>«%1» — не целое число от %2 до %3.</translation>
    </message>
    <message>
        <source>A quotation mark opens here and never closes.</source>
        <translation>Здесь открывается кавычка, которая нигде не закрывается.</translation>
    </message>
    <message>
        <source>Other numbers have a decimal point, so the comma in &quot;%1&quot; may part thousands.</source>
        <translation>В других числах десятичная точка, поэтому запятая в «%1» может отделять тысячи.</translation>
    </message>
    <message>
        <source>Use one decimal mark, and no comma between thousands.</source>
        <translation>Пишите один десятичный знак и не отделяйте тысячи запятой.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may be %2 or %3.</source>
        <translation>«%1» может означать %2 или %3.</translation>
    </message>
    <message>
        <source>Write it in one of these two forms.</source>
        <translation>Запишите дату в одном из этих двух видов.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date.</source>
        <translation>«%1» — не дата.</translation>
    </message>
    <message>
        <source>%1 is a project, and saving there would destroy it.</source>
        <translation>%1 — это проект; сохранение под этим именем уничтожит его.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Выберите другое имя.</translation>
    </message>
    <message>
        <source>the temporary folder %1 is full or write-protected</source>
        <translation>временная папка %1 переполнена или защищена от записи</translation>
    </message>
    <message>
        <source>%1 is cut short: its last line, &quot;%2&quot;, is missing.</source>
        <translation>Файл %1 оборван: нет последней строки «%2».</translation>
    </message>
    <message>
        <source>Use a whole copy. If you have shortened it on purpose, add that line again.</source>
        <translation>Возьмите целую копию. Если вы сократили файл намеренно, допишите эту строку.</translation>
    </message>
    <message>
        <source>%1 was saved but cannot be read back.</source>
        <translation>Файл %1 сохранён, но не читается.</translation>
    </message>
    <message>
        <source>The date has jumped from %1 to %2, so old values are not being deleted.</source>
        <translation>Дата скачком изменилась с %1 на %2, поэтому старые значения не удаляются.</translation>
    </message>
    <message>
        <source>If the date is right, save the archive&apos;s settings again, or wait three days.</source>
        <translation>Если дата верна, сохраните настройки архива ещё раз или подождите три дня.</translation>
    </message>
    <message>
        <source>Recording goes on.</source>
        <translation>Запись продолжается.</translation>
    </message>
    <message>
        <source>The file has more than the limit of %1 values.</source>
        <translation>В файле больше значений, чем допустимо (%1).</translation>
    </message>
    <message>
        <source>The project %1 is open for reading only.</source>
        <translation>Проект %1 открыт только для чтения.</translation>
    </message>
    <message>
        <source>See whether the disk is full or write-protected.</source>
        <translation>Проверьте, не заполнен ли диск и не защищён ли он от записи.</translation>
    </message>
    <message>
        <source>Cannot make the project %1.</source>
        <translation>Не удалось создать проект %1.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>Такой папки нет.</translation>
    </message>
    <message>
        <source>There is no project %1.</source>
        <translation>Проекта %1 нет.</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>файл пуст</translation>
    </message>
    <message>
        <source>Put a copy of it back, or delete the file to start a new project.</source>
        <translation>Восстановите его из копии или удалите файл, чтобы начать новый проект.</translation>
    </message>
    <message>
        <source>Cannot read the project %1.</source>
        <translation>Не удалось прочитать проект %1.</translation>
    </message>
    <message>
        <source>its table %1 is malformed</source>
        <translation>нарушена структура таблицы %1</translation>
    </message>
    <message>
        <source>Cannot write to standard output: %1.</source>
        <translation>Не удалось записать в стандартный вывод: %1.</translation>
    </message>
    <message>
        <source>The command names %1 twice, and would save over it.</source>
        <translation>Файл %1 указан в команде дважды и был бы перезаписан.</translation>
    </message>
    <message>
        <source>%1 cannot search by tag.</source>
        <translation>В протоколе %1 нет поиска по тегу.</translation>
    </message>
    <message>
        <source>Etalon cannot take a frame of %1 apart.</source>
        <translation>Etalon не разбирает кадры %1.</translation>
    </message>
    <message>
        <source>The project already has an instrument with the tag %1.</source>
        <translation>В проекте уже есть прибор с позицией %1.</translation>
    </message>
    <message>
        <source>The project has no instrument with the tag %1.</source>
        <translation>В проекте нет прибора с позицией %1.</translation>
    </message>
    <message>
        <source>Several instruments of the project have the tag %1.</source>
        <translation>Позиция %1 указана у нескольких приборов проекта.</translation>
    </message>
    <message>
        <source>Give each its own in the window.</source>
        <translation>Задайте каждому свою в окне программы.</translation>
    </message>
    <message>
        <source>It has reached its limit and does not give the set value.</source>
        <translation>Выход ограничен, и заданное значение не выдаётся.</translation>
    </message>
    <message>
        <source>Look for an open loop or a short circuit.</source>
        <translation>Проверьте, нет ли обрыва петли или короткого замыкания.</translation>
    </message>
    <message>
        <source>It has no channel &quot;%1&quot;.</source>
        <translation>У него нет канала «%1».</translation>
    </message>
    <message>
        <source>Choose the file of its own model, or correct &quot;check&quot; in a copy of %1.</source>
        <translation>Выберите файл его модели или исправьте «check» в копии файла %1.</translation>
    </message>
    <message>
        <source>It answers every %1 with &quot;%2&quot;.</source>
        <translation>На каждый запрос %1 он отвечает «%2».</translation>
    </message>
    <message>
        <source>If that means no error, give it as &quot;no_error&quot; in a copy of %1.</source>
        <translation>Если это значит «ошибок нет», укажите такой ответ в «no_error» в копии файла %1.</translation>
    </message>
    <message>
        <source>None of its channels is wired to channel %1.</source>
        <translation>Ни один из его каналов не подключён к каналу %1.</translation>
    </message>
    <message>
        <source>It refused %1: %2.</source>
        <translation>Команда %1 отклонена: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be converted to %2.</source>
        <translation>«%1» нельзя перевести в %2.</translation>
    </message>
    <message>
        <source>Choose another unit at its panel, or name this one under &quot;units&quot; in its file.</source>
        <translation>Выберите на его панели другую единицу или опишите эту в разделе «units» его файла.</translation>
    </message>
    <message>
        <source>Check its leads and its range.</source>
        <translation>Проверьте его провода и диапазон.</translation>
    </message>
    <message>
        <source>Check the cable and the instrument&apos;s remote interface, or choose its model yourself.</source>
        <translation>Проверьте кабель и настройки интерфейса прибора или выберите его модель сами.</translation>
    </message>
    <message>
        <source>It calls itself &quot;%1&quot;, so it is not a %2.</source>
        <translation>Он называет себя «%1», то есть это не %2.</translation>
    </message>
    <message>
        <source>Choose the model %1, or check the link.</source>
        <translation>Выберите модель %1 или проверьте подключение.</translation>
    </message>
    <message>
        <source>This is not a regular expression: %1.</source>
        <translation>Это не регулярное выражение: %1.</translation>
    </message>
    <message>
        <source>The pattern needs a group (?&lt;%1&gt;…).</source>
        <translation>В шаблоне нужна группа (?&lt;%1&gt;…).</translation>
    </message>
    <message>
        <source>A time is from 0 to %1 seconds.</source>
        <translation>Время задаётся от 0 до %1 секунд.</translation>
    </message>
    <message>
        <source>Write the speed and the format as in 9600 8N1.</source>
        <translation>Запишите скорость и формат в виде 9600 8N1.</translation>
    </message>
    <message>
        <source>A channel is named by Latin letters and digits.</source>
        <translation>Имя канала состоит из латинских букв и цифр.</translation>
    </message>
    <message>
        <source>There is no simulator of &quot;%1&quot;.</source>
        <translation>Имитатора для «%1» нет.</translation>
    </message>
    <message>
        <source>Also serve a source or a meter, wired to the first instrument, and print its link</source>
        <translation>Имитировать также задатчик или измеритель, подключённый к первому прибору, и вывести его строку подключения</translation>
    </message>
    <message>
        <source>Made a new project, %1.</source>
        <translation>Создан новый проект %1.</translation>
    </message>
    <message>
        <source>Check the port number, and that the server speaks this protocol: a gateway and a transparent bridge need different links.</source>
        <translation>Проверьте номер порта и протокол сервера: к шлюзу и к прозрачному преобразователю подключаются по-разному.</translation>
    </message>
    <message>
        <source>Check the unit address, the port number and the protocol, and any gateway&apos;s own settings.</source>
        <translation>Проверьте адрес прибора, номер порта и протокол, а также настройки шлюза, если он есть.</translation>
    </message>
    <message>
        <source>The connection was closed.</source>
        <translation>Соединение закрыто.</translation>
    </message>
    <message>
        <source>These commands have not been tried on real hardware: watch its panel.</source>
        <translation>Эти команды не проверялись на настоящем приборе: следите за его панелью.</translation>
    </message>
    <message>
        <source>The id or file of the SCPI commands; chosen by *IDN? if not given</source>
        <translation>Имя или файл набора команд SCPI; если не задан, выбирается по *IDN?</translation>
    </message>
    <message>
        <source>The same for the meter, if it differs</source>
        <translation>То же для измерителя, если он другой</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Подключение</translation>
    </message>
    <message>
        <source>Recognise the model</source>
        <translation>Определить модель</translation>
    </message>
    <message>
        <source>Give the country as two Latin letters, such as RU or DE.</source>
        <translation>Укажите страну двумя латинскими буквами, например RU или DE.</translation>
    </message>
    <message>
        <source>The prefix may have at most %1 characters.</source>
        <translation>Длина префикса — не более %1 знаков.</translation>
    </message>
    <message>
        <source>The dwell time must be from 0 to %1 s.</source>
        <translation>Время выдержки должно быть от 0 до %1 с.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an accuracy.</source>
        <translation>«%1» не является записью погрешности.</translation>
    </message>
    <message>
        <source>Write 0.02 in the standard&apos;s unit, 0.02 % of the value, 0.02 % FS, or a sum of those.</source>
        <translation>Пишите 0,02 (в единицах эталона), 0,02 % (от значения), 0,02 % FS (от диапазона) или их сумму.</translation>
    </message>
    <message>
        <source>Row %1 gives the same function other figures.</source>
        <translation>В строке %1 для той же функции указаны другие данные.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; names several standards: %2.</source>
        <translation>«%1» подходит к нескольким эталонам: %2.</translation>
    </message>
    <message>
        <source>Name it by its serial number or its register number.</source>
        <translation>Укажите заводской или регистрационный номер эталона.</translation>
    </message>
    <message>
        <source>It must be %1 or more.</source>
        <translation>Значение должно быть не меньше %1.</translation>
    </message>
    <message>
        <source>The run began with unit %1, but this is unit %2.</source>
        <translation>Работа начата с прибором № %1, а подключён № %2.</translation>
    </message>
    <message>
        <source>Row %1 is a total, and is left out.</source>
        <translation>Строка %1 — итоговая и не учитывается.</translation>
    </message>
    <message>
        <source>Values in %1 are converted to %2.</source>
        <translation>Значения в %1 пересчитаны в %2.</translation>
    </message>
    <message>
        <source>Holding the point: %1 s left…</source>
        <translation>Выдержка в точке: осталось %1 с…</translation>
    </message>
    <message>
        <source>The reading is %1 where %2 is expected. Take it?</source>
        <translation>Показание %1, а ожидается %2. Принять его?</translation>
    </message>
    <message>
        <source>That is far beyond the limit. Check the source, the wiring and what you typed.</source>
        <translation>Это намного больше предела. Проверьте задатчик, подключение и введённое число.</translation>
    </message>
    <message>
        <source>A relative limit has no meaning at zero, and there is no other point.</source>
        <translation>Относительная погрешность в нуле не определена, а других точек нет.</translation>
    </message>
    <message>
        <source>Simulated thermometer</source>
        <translation>Имитатор термометра</translation>
    </message>
    <message>
        <source>The hysteresis at %1 is beyond its limit.</source>
        <translation>Вариация в точке %1 больше допускаемой.</translation>
    </message>
    <message>
        <source>Record %1 is not valid, and gets no designation.</source>
        <translation>Протокол %1 недействителен, и номер документа ему не присваивается.</translation>
    </message>
    <message>
        <source>Say who makes the correction.</source>
        <translation>Укажите, кто вносит исправление.</translation>
    </message>
    <message>
        <source>The correction would leave the record not valid.</source>
        <translation>После такого исправления протокол стал бы недействительным.</translation>
    </message>
    <message>
        <source>It only measures the conditions in the room</source>
        <translation>Служит только для контроля условий в помещении</translation>
    </message>
    <message>
        <source>Register number of the standard</source>
        <translation>Регистрационный номер эталона</translation>
    </message>
    <message>
        <source>Register number of the type</source>
        <translation>Номер типа в госреестре</translation>
    </message>
    <message>
        <source>Corrected by</source>
        <translation>Исправил</translation>
    </message>
    <message>
        <source>The source %1 may still be on.</source>
        <translation>Задатчик %1, возможно, остался включённым.</translation>
    </message>
    <message>
        <source>Switch it off by hand.</source>
        <translation>Выключите его вручную.</translation>
    </message>
    <message>
        <source>Is it the same unit?</source>
        <translation>Это тот же экземпляр?</translation>
    </message>
    <message>
        <source>The command may have been carried out all the same.</source>
        <translation>При этом команда могла быть выполнена.</translation>
    </message>
    <message>
        <source>Nothing is written unless the project can note it first.</source>
        <translation>Запись в прибор невозможна, пока её нельзя зарегистрировать в проекте.</translation>
    </message>
    <message>
        <source>Cleaned up after the unfinished job.</source>
        <translation>Временные изменения незавершённой операции отменены.</translation>
    </message>
    <message>
        <source>A write of %1 was left unfinished.</source>
        <translation>Запись от %1 не завершена.</translation>
    </message>
    <message>
        <source>A restore of %1 was left unfinished.</source>
        <translation>Восстановление конфигурации от %1 не завершено.</translation>
    </message>
    <message>
        <source>The action &quot;%1&quot; of %2 was left unfinished.</source>
        <translation>Действие «%1» от %2 не завершено.</translation>
    </message>
    <message>
        <source>A verification of %1 was left unfinished.</source>
        <translation>Поверка от %1 не завершена.</translation>
    </message>
    <message>
        <source>A raw command of %1 was left unfinished.</source>
        <translation>Выполнение команды, введённой вручную (%1), не завершено.</translation>
    </message>
    <message>
        <source>The loop current may still be fixed, and not follow the process.</source>
        <translation>Ток петли, возможно, остался зафиксированным и не следует за процессом.</translation>
    </message>
    <message>
        <source>Its clean-up steps were not run.</source>
        <translation>Завершающие шаги не выполнены.</translation>
    </message>
    <message>
        <source>Still to be put back: %1.</source>
        <translation>Осталось вернуть: %1.</translation>
    </message>
    <message>
        <source>Still to be written: %1.</source>
        <translation>Осталось записать: %1.</translation>
    </message>
    <message>
        <source>Its changes may not be saved, and would be lost at power-off.</source>
        <translation>Изменения, возможно, не сохранены и пропадут при выключении питания.</translation>
    </message>
    <message>
        <source>The instrument was left unlocked.</source>
        <translation>Прибор остался разблокированным.</translation>
    </message>
    <message>
        <source>Only the plugin %1 can finish it.</source>
        <translation>Завершить её можно только с плагином %1.</translation>
    </message>
    <message>
        <source>The adjustment broke off, so the calibration constants may be half replaced. They cannot be put back: adjust the instrument again before it is used.</source>
        <translation>Подстройка прервана, поэтому калибровочные константы могли быть заменены не полностью. Вернуть прежние нельзя: перед эксплуатацией повторите подстройку прибора.</translation>
    </message>
    <message>
        <source>This instrument gives no serial number, but it holds what that job left in its unit.</source>
        <translation>Прибор не сообщает заводской номер, но его настройки совпадают с теми, что оставила эта операция.</translation>
    </message>
    <message>
        <source>This may be another unit: it gives no serial number, and holds other values of %1.</source>
        <translation>Возможно, это другой экземпляр: он не сообщает заводской номер, и в нём отличаются параметры %1.</translation>
    </message>
    <message>
        <source>This is another unit than the one that the job worked on.</source>
        <translation>Это не тот экземпляр, с которым выполнялась операция.</translation>
    </message>
    <message>
        <source>This is another unit: the job worked on No. %1.</source>
        <translation>Это другой экземпляр: операция выполнялась с № %1.</translation>
    </message>
    <message>
        <source>The instrument now holds %1, which is neither the old value nor the new one.</source>
        <translation>Теперь в приборе %1: это не прежнее и не новое значение.</translation>
    </message>
    <message>
        <source>The instrument has taken up the write, but still holds %1.</source>
        <translation>Прибор принял запись в обработку, но в нём по-прежнему %1.</translation>
    </message>
    <message>
        <source>The instrument does not answer as a %1 does, and the same registers can mean something else in it.</source>
        <translation>Прибор отвечает не так, как %1, и те же регистры могут иметь в нём другое назначение.</translation>
    </message>
    <message>
        <source>Check the model and the address.</source>
        <translation>Проверьте модель и адрес.</translation>
    </message>
    <message>
        <source>Saving is not confirmed: the settings may be lost at power-off.</source>
        <translation>Сохранение не подтверждено: настройки могут пропасть при выключении питания.</translation>
    </message>
    <message>
        <source>A broadcast reaches every instrument on the line, and their models cannot be checked.</source>
        <translation>Широковещательную запись принимают все приборы на линии, и проверить их модели нельзя.</translation>
    </message>
    <message>
        <source>The instrument is locked again.</source>
        <translation>Прибор снова заблокирован.</translation>
    </message>
    <message>
        <source>The audit trail has the change only as unconfirmed.</source>
        <translation>В журнале изменений эта запись осталась неподтверждённой.</translation>
    </message>
    <message>
        <source>Go on although the instrument is not the plugin&apos;s model</source>
        <translation>Продолжать, даже если модель прибора не та, что в плагине</translation>
    </message>
    <message>
        <source>To go on all the same, add --any-model.</source>
        <translation>Чтобы всё равно продолжить, добавьте --any-model.</translation>
    </message>
    <message>
        <source>Go on with it by verify --resume, or end it by verify --undo.</source>
        <translation>Продолжите её командой verify --resume или отмените командой verify --undo.</translation>
    </message>
    <message>
        <source>To hear no more of it, use etalon-cli finish --drop.</source>
        <translation>Чтобы убрать это напоминание, выполните etalon-cli finish --drop.</translation>
    </message>
    <message>
        <source>Repeat the job, or end it by etalon-cli finish.</source>
        <translation>Повторите операцию или завершите её командой etalon-cli finish.</translation>
    </message>
    <message>
        <source>The %1 that was at this port and address:</source>
        <translation>Прибор %1, который был на этом порту и адресе:</translation>
    </message>
    <message>
        <source>Nothing was changed. If you are sure that it is the same unit, add --same-unit.</source>
        <translation>Ничего не изменено. Если вы уверены, что это тот же экземпляр, добавьте --same-unit.</translation>
    </message>
    <message>
        <source>End the jobs that broke off on an instrument</source>
        <translation>Завершить прерванные операции с прибором</translation>
    </message>
    <message>
        <source>Put the old settings back instead of writing the rest</source>
        <translation>Вернуть прежние настройки, а не дописывать остальные</translation>
    </message>
    <message>
        <source>Forget them, and leave the instrument as it is</source>
        <translation>Забыть о них и оставить прибор как есть</translation>
    </message>
    <message>
        <source>Take a unit with no serial number for the same if it holds what the job left</source>
        <translation>Считать прибор без заводского номера тем же, если его настройки совпадают</translation>
    </message>
    <message>
        <source>Take a unit with no serial number for the same whatever it holds</source>
        <translation>Считать прибор без заводского номера тем же при любых настройках</translation>
    </message>
    <message>
        <source>List the jobs that broke off</source>
        <translation>Показать прерванные операции</translation>
    </message>
    <message>
        <source>Forget this job</source>
        <translation>Забыть эту операцию</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name one unfinished job.</source>
        <translation>«%1» не указывает на одну незавершённую операцию.</translation>
    </message>
    <message>
        <source>The unfinished job is dropped, and the instrument stays as it is.</source>
        <translation>Незавершённая операция снята, прибор оставлен как есть.</translation>
    </message>
    <message>
        <source>No job has left anything unfinished in this instrument.</source>
        <translation>Незавершённых операций с этим прибором нет.</translation>
    </message>
    <message>
        <source>A table needs as many values as inputs.</source>
        <translation>В таблице должно быть столько же ординат, сколько абсцисс.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is driven with the commands of %2.</source>
        <translation>«%1» управляется командами из файла %2.</translation>
    </message>
    <message>
        <source>Waiting for the source to settle at %1…</source>
        <translation>Ожидание выхода задатчика на %1…</translation>
    </message>
    <message>
        <source>The source has not settled at %1 in %2 s.</source>
        <translation>Задатчик не вышел на %1 за %2 с.</translation>
    </message>
    <message>
        <source>Look for a leak, a missing supply or a value beyond its reach.</source>
        <translation>Проверьте, нет ли утечки, подано ли питание и достижимо ли это значение.</translation>
    </message>
    <message>
        <source>The adjustment needs exactly this value.</source>
        <translation>Для подстройки нужно именно это значение.</translation>
    </message>
    <message>
        <source>The linearisation table cannot be verified: its inputs must rise, and its values must only rise or only fall.</source>
        <translation>Таблицу линеаризации нельзя проверить: абсциссы должны возрастать, а ординаты — только возрастать или только убывать.</translation>
    </message>
    <message>
        <source>Correct the table, or have the procedure switch it off.</source>
        <translation>Исправьте таблицу или выберите в методике её отключение.</translation>
    </message>
    <message>
        <source>Check the power and the address, and that the loop has a resistor of at least 250 Ω with the modem across it or across the instrument.</source>
        <translation>Проверьте питание и адрес, а также что в петле есть резистор не менее 250 Ом и модем подключён параллельно ему или прибору.</translation>
    </message>
    <message>
        <source>The bridge must be set to 1200 bit/s, 8O1, and key RTS for an RS-232 modem.</source>
        <translation>Преобразователь интерфейса должен быть настроен на 1200 бит/с, 8O1 и управлять RTS, если модем с RS-232.</translation>
    </message>
    <message>
        <source>An RS-232 modem needs RTS keyed: set RTS to high (rts=high).</source>
        <translation>Модему с RS-232 нужно управление по RTS: выберите высокий уровень RTS (rts=high).</translation>
    </message>
    <message>
        <source>If the modem keys itself, switch RTS off (rts=off).</source>
        <translation>Если модем сам переключается на передачу, отключите RTS (rts=off).</translation>
    </message>
    <message>
        <source>An instrument behind a gateway needs its long address. A scan finds it.</source>
        <translation>Для прибора за шлюзом нужен его длинный адрес. Его находит поиск.</translation>
    </message>
    <message>
        <source>The gateway at address %1 does not list the instrument %2.</source>
        <translation>В списке шлюза с адресом %1 нет прибора %2.</translation>
    </message>
    <message>
        <source>Check that it is powered and wired to the gateway, or scan again.</source>
        <translation>Проверьте его питание и подключение к шлюзу или повторите поиск.</translation>
    </message>
    <message>
        <source>The gateway got no reply from the instrument: %1 (code %2).</source>
        <translation>Шлюз не получил ответа от прибора: %1 (код %2).</translation>
    </message>
    <message>
        <source>The gateway passed on no reply to this request.</source>
        <translation>Шлюз не передал ответа на этот запрос.</translation>
    </message>
    <message>
        <source>The HART-IP server refuses a secondary master.</source>
        <translation>Сервер HART-IP не принимает вторичного мастера.</translation>
    </message>
    <message>
        <source>Connect as the primary master.</source>
        <translation>Подключитесь как первичный мастер.</translation>
    </message>
    <message>
        <source>It may want a secure connection (HART-IP version 2), which Etalon does not have: allow version 1 in its settings.</source>
        <translation>Возможно, он требует защищённого соединения (HART-IP версии 2), которого в Etalon нет: разрешите версию 1 в его настройках.</translation>
    </message>
    <message>
        <source>The server takes the connection, but opens no HART-IP session.</source>
        <translation>Сервер принимает соединение, но не открывает сеанс HART-IP.</translation>
    </message>
    <message>
        <source>Or another service may be at this port.</source>
        <translation>Либо на этом порту работает другая служба.</translation>
    </message>
    <message>
        <source>No HART-IP session opens there.</source>
        <translation>Сеанс HART-IP по этому адресу не открывается.</translation>
    </message>
    <message>
        <source>The gateway at address %1 did not list its instruments: %2</source>
        <translation>Шлюз с адресом %1 не выдал список приборов: %2</translation>
    </message>
    <message>
        <source>The gateway lists %1, which does not answer.</source>
        <translation>Прибор %1 есть в списке шлюза, но не отвечает.</translation>
    </message>
    <message>
        <source>For an instrument or a gateway that misses requests which come too soon.</source>
        <translation>Для прибора или шлюза, который пропускает слишком частые запросы.</translation>
    </message>
    <message>
        <source>between requests</source>
        <translation>между запросами</translation>
    </message>
    <message>
        <source>after connecting</source>
        <translation>после подключения</translation>
    </message>
    <message>
        <source>Pauses, ms</source>
        <translation>Паузы, мс</translation>
    </message>
    <message>
        <source>Save for a report…</source>
        <translation>Сохранить для отправки…</translation>
    </message>
    <message>
        <source>Program log</source>
        <translation>Журнал программы</translation>
    </message>
    <message>
        <source>Attach the log when you report a problem. It names your files, ports and hosts, and is kept in %1.</source>
        <translation>Приложите журнал к сообщению об ошибке. В нём есть имена ваших файлов, портов и узлов сети. Он хранится в файле %1.</translation>
    </message>
    <message>
        <source>The sheets &quot;%1&quot; and &quot;%2&quot; both hold such a table.</source>
        <translation>Такая таблица есть и на листе «%1», и на листе «%2».</translation>
    </message>
    <message>
        <source>Hide one of them, or add #%1 to the file&apos;s name.</source>
        <translation>Скройте один из них или добавьте #%1 к имени файла.</translation>
    </message>
    <message>
        <source>%1 is a PDF document, not a table.</source>
        <translation>%1 — это документ PDF, а не таблица.</translation>
    </message>
    <message>
        <source>Copy the table into a spreadsheet.</source>
        <translation>Скопируйте таблицу в Excel или Calc.</translation>
    </message>
    <message>
        <source>Save the table as XLSX or CSV, without a password.</source>
        <translation>Сохраните таблицу в XLSX или CSV без пароля.</translation>
    </message>
    <message>
        <source>The table is plain text and has no sheets.</source>
        <translation>Таблица — простой текст, листов в ней нет.</translation>
    </message>
    <message>
        <source>its cells hold more than %1 characters</source>
        <translation>в его ячейках больше %1 символов</translation>
    </message>
    <message>
        <source>the file is damaged or cut short</source>
        <translation>файл повреждён или обрезан</translation>
    </message>
    <message>
        <source>it is damaged, protected or not an XLS workbook</source>
        <translation>он повреждён, защищён или не является книгой XLS</translation>
    </message>
    <message>
        <source>it is damaged, or older than Excel 97</source>
        <translation>он повреждён или старше Excel 97</translation>
    </message>
    <message>
        <source>it is not an XLSX workbook, or its part %1 is missing</source>
        <translation>это не книга XLSX, или в ней нет части %1</translation>
    </message>
    <message>
        <source>its part %1 is damaged</source>
        <translation>повреждена его часть %1</translation>
    </message>
    <message>
        <source>it unpacks to more than %1 MiB</source>
        <translation>после распаковки он больше %1 МиБ</translation>
    </message>
    <message>
        <source>Program &amp;log…</source>
        <translation>&amp;Журнал программы…</translation>
    </message>
    <message>
        <source>The instrument is silent while it carries out the command.</source>
        <translation>Во время выполнения команды прибор не отвечает.</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>занят</translation>
    </message>
    <message>
        <source>A range needs one unit and two ends.</source>
        <translation>Для диапазона нужны одна единица и две границы.</translation>
    </message>
    <message>
        <source>Name an action whose first argument is the current.</source>
        <translation>Укажите действие, первый аргумент которого — ток.</translation>
    </message>
    <message>
        <source>To read an output, a procedure needs a channel for it, and inputs with a reduced error and neither sensor nor signal.</source>
        <translation>Чтобы измерять выход, методике нужен канал для него и входы с приведённой погрешностью без sensor и signal.</translation>
    </message>
    <message>
        <source>An output has no reading, and follows a channel that has one.</source>
        <translation>У выхода не бывает reading, и он идёт после канала, у которого оно есть.</translation>
    </message>
    <message>
        <source>the upper range value has reached the sensor&apos;s limit</source>
        <translation>верхняя граница диапазона достигла предела сенсора</translation>
    </message>
    <message>
        <source>the correction is too large</source>
        <translation>поправка слишком велика</translation>
    </message>
    <message>
        <source>the trim could not be computed</source>
        <translation>подстройку не удалось рассчитать</translation>
    </message>
    <message>
        <source>the date is invalid</source>
        <translation>недопустимая дата</translation>
    </message>
    <message>
        <source>the loop current mode is invalid</source>
        <translation>недопустимый режим токового выхода</translation>
    </message>
    <message>
        <source>the lock code is invalid</source>
        <translation>недопустимый код блокировки</translation>
    </message>
    <message>
        <source>it cannot be locked</source>
        <translation>его нельзя заблокировать</translation>
    </message>
    <message>
        <source>it has no means to signal</source>
        <translation>ему нечем подать сигнал</translation>
    </message>
    <message>
        <source>the mode of forcing is invalid</source>
        <translation>недопустимый режим задания величины</translation>
    </message>
    <message>
        <source>a warning of this command&apos;s own; see the instrument&apos;s manual</source>
        <translation>предупреждение именно этой команды; см. руководство прибора</translation>
    </message>
    <message>
        <source>an error of this command&apos;s own; see the instrument&apos;s manual</source>
        <translation>ошибка именно этой команды; см. руководство прибора</translation>
    </message>
    <message>
        <source>an error that Etalon has no words for; see the instrument&apos;s manual</source>
        <translation>ошибка, описания которой в Etalon нет; см. руководство прибора</translation>
    </message>
    <message>
        <source>behind the gateway, long address %1</source>
        <translation>за шлюзом, длинный адрес %1</translation>
    </message>
    <message>
        <source>Behind the gateway at this address</source>
        <translation>За шлюзом с этим адресом</translation>
    </message>
    <message>
        <source>The instrument has been told to save its settings.</source>
        <translation>Прибору отправлена команда сохранить настройки.</translation>
    </message>
    <message>
        <source>The run broke off: %1.</source>
        <translation>Поверка прервалась: %1.</translation>
    </message>
    <message>
        <source>The run broke off for an unknown reason.</source>
        <translation>Поверка прервалась по неизвестной причине.</translation>
    </message>
    <message>
        <source>Is this the unit that the run began with?</source>
        <translation>Это тот экземпляр, с которым начата поверка?</translation>
    </message>
    <message>
        <source>Connect the unit that the run began with.</source>
        <translation>Подключите экземпляр, с которым начата поверка.</translation>
    </message>
    <message>
        <source>The adjustment was carried through and stays, but it has not been verified.</source>
        <translation>Подстройка выполнена и сохранена в приборе, но после неё прибор не поверен.</translation>
    </message>
    <message>
        <source>This run is still going on in another Etalon.</source>
        <translation>Эта поверка ещё идёт в другой копии Etalon.</translation>
    </message>
    <message>
        <source>No project file is open.</source>
        <translation>Файл проекта не открыт.</translation>
    </message>
    <message>
        <source>The points measured as found are kept as the incomplete protocol %1.</source>
        <translation>Точки, измеренные до подстройки, сохранены как незавершённый протокол %1.</translation>
    </message>
    <message>
        <source>Finish it…</source>
        <translation>Завершить…</translation>
    </message>
    <message>
        <source>Roll it back…</source>
        <translation>Откатить…</translation>
    </message>
    <message>
        <source>Leave it so…</source>
        <translation>Оставить как есть…</translation>
    </message>
    <message>
        <source>Stop using it</source>
        <translation>Не использовать</translation>
    </message>
    <message>
        <source>Use it all the same…</source>
        <translation>Всё равно использовать…</translation>
    </message>
    <message>
        <source>You have chosen to use it as a %1.</source>
        <translation>Вы разрешили работать с этим прибором как с %1.</translation>
    </message>
    <message>
        <source>Nothing is written to it, and its values are not recorded.</source>
        <translation>Запись в прибор запрещена, а его значения не попадают в архив.</translation>
    </message>
    <message>
        <source>Use it all the same</source>
        <translation>Всё равно использовать</translation>
    </message>
    <message>
        <source>Go on with it or undo it on the page Verification.</source>
        <translation>Продолжите или отмените её на вкладке «Поверка».</translation>
    </message>
    <message>
        <source>Go on only if it is the same unit.</source>
        <translation>Продолжайте, только если это тот же экземпляр.</translation>
    </message>
    <message>
        <source>Finish the job</source>
        <translation>Завершить операцию</translation>
    </message>
    <message>
        <source>Etalon will leave the instrument as it is, and not tell of this again.</source>
        <translation>Etalon оставит прибор как есть и больше не напомнит об этом.</translation>
    </message>
    <message>
        <source>Leave it so</source>
        <translation>Оставить как есть</translation>
    </message>
    <message>
        <source>If this is the unit of the unfinished run, go on with that run or undo it first.</source>
        <translation>Если незавершённая поверка относится к этому экземпляру, сначала продолжите или отмените её.</translation>
    </message>
    <message>
        <source>It is another unit</source>
        <translation>Это другой экземпляр</translation>
    </message>
    <message>
        <source>Drop the unfinished run? What was adjusted stays, and the points measured as found are kept.</source>
        <translation>Отказаться от незавершённой поверки? Выполненная подстройка останется в приборе, а точки, измеренные до неё, будут сохранены.</translation>
    </message>
    <message>
        <source>Not valid; within the limits</source>
        <translation>Недействителен; в допуске</translation>
    </message>
    <message>
        <source>Not valid; beyond the limits</source>
        <translation>Недействителен; вне допуска</translation>
    </message>
    <message>
        <source>Calibrated with a deviation; within the limits</source>
        <translation>Калибровка с отклонением; в допуске</translation>
    </message>
    <message>
        <source>Calibrated with a deviation; beyond the limits</source>
        <translation>Калибровка с отклонением; вне допуска</translation>
    </message>
    <message>
        <source>%1, in a reduced scope: %2</source>
        <translation>%1, в сокращённом объёме: %2</translation>
    </message>
    <message>
        <source>This procedure has points of its own, so a part of the range cannot be chosen.</source>
        <translation>У этой методики свои точки, поэтому часть диапазона выбрать нельзя.</translation>
    </message>
    <message>
        <source>Protocol %1 does not say how it was planned, so it cannot be repeated.</source>
        <translation>В протоколе %1 не сохранён план работы, поэтому повторить её нельзя.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not apply to the instrument as it is set up now.</source>
        <translation>«%1» не подходит для прибора с его текущими настройками.</translation>
    </message>
    <message>
        <source>The limit of hysteresis cannot be below zero.</source>
        <translation>Предел вариации не может быть меньше нуля.</translation>
    </message>
    <message>
        <source>Only a thermocouple has a cold junction to compensate.</source>
        <translation>Компенсация холодного спая бывает только у термопары.</translation>
    </message>
    <message>
        <source>The limit %1 is a percent, but an absolute limit is in the unit of the reading.</source>
        <translation>Предел %1 задан в процентах, а абсолютный предел задают в единицах показаний.</translation>
    </message>
    <message>
        <source>Within the limits</source>
        <translation>В допуске</translation>
    </message>
    <message>
        <source>Beyond the limits</source>
        <translation>Вне допуска</translation>
    </message>
    <message>
        <source>Designation: %1</source>
        <translation>Номер документа: %1</translation>
    </message>
    <message>
        <source>It is superseded by revision %1.</source>
        <translation>Заменён редакцией %1.</translation>
    </message>
    <message>
        <source>Objection: %1</source>
        <translation>Замечание: %1</translation>
    </message>
    <message>
        <source>Accepted deviation: %1</source>
        <translation>Согласованное отклонение: %1</translation>
    </message>
    <message>
        <source>%1 has an effect only with %2.</source>
        <translation>%1 действует только вместе с %2.</translation>
    </message>
    <message>
        <source>Give the number of the record to save.</source>
        <translation>Укажите номер протокола, который нужно сохранить.</translation>
    </message>
    <message>
        <source>Give nothing to list the standards, or: import FILE.</source>
        <translation>Без аргументов выводится список эталонов; для загрузки укажите: import ФАЙЛ.</translation>
    </message>
    <message>
        <source>Functions added: %1; updated: %2.</source>
        <translation>Добавлено функций: %1; обновлено: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form KEY=VALUE.</source>
        <translation>«%1» не имеет вида КЛЮЧ=ЗНАЧЕНИЕ.</translation>
    </message>
    <message>
        <source>The record will not be valid:</source>
        <translation>Протокол будет недействительным.</translation>
    </message>
    <message>
        <source>This procedure uses no source, so the one given stays off.</source>
        <translation>Для этой методики задатчик не нужен, он остаётся выключенным.</translation>
    </message>
    <message>
        <source>The instrument reported a fault. If the wiring and the source are right, verify it with --unfit-if-faulted to declare it unfit.</source>
        <translation>Прибор сообщил об отказе. Если подключение и задатчик исправны, повторите поверку с --unfit-if-faulted, чтобы признать его непригодным.</translation>
    </message>
    <message>
        <source>--undo only puts the instrument back: nothing is measured or printed.</source>
        <translation>--undo только возвращает настройки прибора: ничего не измеряется и не печатается.</translation>
    </message>
    <message>
        <source>A verification cannot go out with a deviation.</source>
        <translation>Результаты поверки нельзя выдать с отклонением от методики.</translation>
    </message>
    <message>
        <source>For a calibration certificate, add --kind calibration.</source>
        <translation>Для сертификата калибровки добавьте --kind calibration.</translation>
    </message>
    <message>
        <source>A deviation needs both its reason and the name of the person who accepts it.</source>
        <translation>Для отклонения нужны и причина, и фамилия того, кто его согласовал.</translation>
    </message>
    <message>
        <source>%1 and %2 cannot be given together.</source>
        <translation>%1 и %2 нельзя указывать вместе.</translation>
    </message>
    <message>
        <source>The unfinished run began with another %1.</source>
        <translation>Незавершённая работа начата с другим значением %1.</translation>
    </message>
    <message>
        <source>Leave that out to go on, or drop the run with --undo.</source>
        <translation>Уберите его, чтобы продолжить, или отмените работу ключом --undo.</translation>
    </message>
    <message>
        <source>Its type&apos;s number in the state register</source>
        <translation>Номер его типа в госреестре</translation>
    </message>
    <message>
        <source>The owner&apos;s address</source>
        <translation>Адрес владельца</translation>
    </message>
    <message>
        <source>An initial verification, and not a periodic one</source>
        <translation>Первичная поверка, а не периодическая</translation>
    </message>
    <message>
        <source>The limit of hysteresis as a multiple of your own limit; 1 if not given, 0 for none</source>
        <translation>Предел вариации в долях вашего предела; по умолчанию 1, при 0 не оценивается</translation>
    </message>
    <message>
        <source>What the record is; the procedure says if not given</source>
        <translation>Поверка или калибровка; по умолчанию — как в методике</translation>
    </message>
    <message>
        <source>Why a calibration certificate goes out despite objections</source>
        <translation>Почему сертификат калибровки выдаётся несмотря на замечания</translation>
    </message>
    <message>
        <source>Who accepts that deviation</source>
        <translation>Кто согласовал это отклонение</translation>
    </message>
    <message>
        <source>Exit with 1 unless the record is valid</source>
        <translation>Завершиться с кодом 1, если протокол недействителен</translation>
    </message>
    <message>
        <source>A standard&apos;s serial number or type in the register; add :source, :meter, :junction or :conditions to give its role</source>
        <translation>Заводской номер или тип эталона из реестра; роль задают, дописав :source, :meter, :junction или :conditions</translation>
    </message>
    <message>
        <source>The least wait at each point</source>
        <translation>Наименьшая выдержка в каждой точке</translation>
    </message>
    <message>
        <source>A fault that the instrument reports at a point makes it unfit</source>
        <translation>Считать прибор непригодным, если в точке он сообщает об отказе</translation>
    </message>
    <message>
        <source>The unit of the range and the limit, and of values that name none</source>
        <translation>Единица диапазона, предела и значений, у которых она не указана</translation>
    </message>
    <message>
        <source>List the register of standards, or import a table into it</source>
        <translation>Показать реестр эталонов или загрузить в него таблицу</translation>
    </message>
    <message>
        <source>import FILE, with a row for each function of a standard</source>
        <translation>import ФАЙЛ, по строке на каждую функцию эталона</translation>
    </message>
    <message>
        <source>Show or set the laboratory&apos;s particulars</source>
        <translation>Показать или задать реквизиты лаборатории</translation>
    </message>
    <message>
        <source>KEY=VALUE, with one of the keys %1</source>
        <translation>КЛЮЧ=ЗНАЧЕНИЕ, где ключ — один из: %1</translation>
    </message>
    <message>
        <source>One protocol cannot join two units: drop the run with --undo.</source>
        <translation>Один протокол не может относиться к двум приборам: отмените работу ключом --undo.</translation>
    </message>
    <message>
        <source>The run goes on as it was planned, whatever the flags say about its method.</source>
        <translation>Работа продолжается по прежнему плану; ключи, задающие методику, не учитываются.</translation>
    </message>
    <message>
        <source>The configuration has no value for these, which stay as they are: %1.</source>
        <translation>В конфигурации нет значений этих параметров, и они остаются прежними: %1.</translation>
    </message>
    <message>
        <source>This instrument does not support &quot;%1&quot;.</source>
        <translation>Этот прибор не поддерживает действие «%1».</translation>
    </message>
    <message>
        <source>sent; the instrument fell silent before it answered</source>
        <translation>отправлена; прибор перестал отвечать, не подтвердив её</translation>
    </message>
    <message>
        <source>The instrument answers again, but never confirmed the command.</source>
        <translation>Прибор снова отвечает, но команду так и не подтвердил.</translation>
    </message>
    <message>
        <source>The instrument has not answered for %1 s since the command.</source>
        <translation>Прибор не отвечает уже %1 с после команды.</translation>
    </message>
    <message>
        <source>It may still be at work: read it again later.</source>
        <translation>Возможно, он ещё занят: прочитайте его позже.</translation>
    </message>
    <message>
        <source>not implemented by the instrument, and passed over</source>
        <translation>не реализована в приборе и пропущена</translation>
    </message>
    <message>
        <source>The plugin&apos;s action does not keep the current held.</source>
        <translation>Действие из плагина не удерживает ток.</translation>
    </message>
    <message>
        <source>The adjustment needs a channel that was not chosen.</source>
        <translation>Для подстройки нужен канал, который не выбран.</translation>
    </message>
    <message>
        <source>Hold one loop current after another, and note what the receiving system shows</source>
        <translation>Задавать токи в петле один за другим и записывать показания принимающей системы</translation>
    </message>
    <message>
        <source>The currents in mA; 4, 8, 12, 16 and 20 if none is named</source>
        <translation>Токи в мА; если не указаны — 4, 8, 12, 16 и 20</translation>
    </message>
    <message>
        <source>Hold each for this many seconds, and ask nothing</source>
        <translation>Держать каждый столько секунд и ничего не спрашивать</translation>
    </message>
    <message>
        <source>Save the loop check sheet</source>
        <translation>Сохранить лист проверки петли</translation>
    </message>
    <message>
        <source>Agree that the current stops following the process</source>
        <translation>Согласиться, что ток перестанет следовать за процессом</translation>
    </message>
    <message>
        <source>What does the receiving system show?</source>
        <translation>Что показывает принимающая система?</translation>
    </message>
    <message>
        <source>Is that correct?</source>
        <translation>Это верно?</translation>
    </message>
    <message>
        <source>%1 mA</source>
        <translation>%1 мА</translation>
    </message>
    <message>
        <source>correct</source>
        <translation>верно</translation>
    </message>
    <message>
        <source>wrong</source>
        <translation>неверно</translation>
    </message>
    <message>
        <source>%1 has no loop to check.</source>
        <translation>У прибора %1 нет петли для проверки.</translation>
    </message>
    <message>
        <source>any value, mA</source>
        <translation>любое значение, мА</translation>
    </message>
    <message>
        <source>Held current</source>
        <translation>Заданный ток</translation>
    </message>
    <message>
        <source>Stands for</source>
        <translation>Соответствует</translation>
    </message>
    <message>
        <source>The receiving system shows</source>
        <translation>Принимающая система показывает</translation>
    </message>
    <message>
        <source>Release the loop</source>
        <translation>Снять фиксацию тока</translation>
    </message>
    <message>
        <source>Print the sheet…</source>
        <translation>Печать листа…</translation>
    </message>
    <message>
        <source>New sheet</source>
        <translation>Новый лист</translation>
    </message>
    <message>
        <source>Leaving this page releases the loop.</source>
        <translation>При уходе с этой вкладки фиксация тока снимается.</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Задать</translation>
    </message>
    <message>
        <source>Correct, next</source>
        <translation>Верно, дальше</translation>
    </message>
    <message>
        <source>Wrong, next</source>
        <translation>Неверно, дальше</translation>
    </message>
    <message>
        <source>Type the current in mA.</source>
        <translation>Введите ток в мА.</translation>
    </message>
    <message>
        <source>The loop is released.</source>
        <translation>Фиксация тока снята.</translation>
    </message>
    <message>
        <source>Loop check sheet</source>
        <translation>Лист проверки петли</translation>
    </message>
    <message>
        <source>The instrument no longer reports this current.</source>
        <translation>Прибор больше не подтверждает этот ток.</translation>
    </message>
    <message>
        <source>The current is held.</source>
        <translation>Ток зафиксирован.</translation>
    </message>
    <message>
        <source>The current is held. It stands for %1.</source>
        <translation>Ток зафиксирован. Он соответствует %1.</translation>
    </message>
    <message>
        <source>The current as the instrument reports it</source>
        <translation>Ток по данным прибора</translation>
    </message>
    <message>
        <source>The sensor&apos;s limits</source>
        <translation>Пределы сенсора</translation>
    </message>
    <message>
        <source>Least span</source>
        <translation>Наименьшая ширина диапазона</translation>
    </message>
    <message>
        <source>not stated by the instrument</source>
        <translation>прибор не сообщает</translation>
    </message>
    <message>
        <source>%1 is not one of the numbers that are polled.</source>
        <translation>%1 не входит в число опрашиваемых числовых значений.</translation>
    </message>
    <message>
        <source>A service is already running the project %1.</source>
        <translation>Проект %1 уже опрашивается службой.</translation>
    </message>
    <message>
        <source>A window has borrowed the line.</source>
        <translation>Линию заняло окно программы.</translation>
    </message>
    <message>
        <source>Only a named user may write, and only what the project lists as writable.</source>
        <translation>Записывать может только названный пользователь и только то, что разрешено в проекте.</translation>
    </message>
    <message>
        <source>The line was busy for too long. Nothing was written.</source>
        <translation>Линия была занята слишком долго. Ничего не записано.</translation>
    </message>
    <message>
        <source>The service has this line.</source>
        <translation>Эту линию опрашивает служба.</translation>
    </message>
    <message>
        <source>Borrow it with the button at the top of the window.</source>
        <translation>Займите её кнопкой вверху окна.</translation>
    </message>
    <message>
        <source>The service does not answer.</source>
        <translation>Служба не отвечает.</translation>
    </message>
    <message>
        <source>You have no permission to reach the service through %1.</source>
        <translation>У вас нет прав на связь со службой через %1.</translation>
    </message>
    <message>
        <source>Another window has borrowed the line.</source>
        <translation>Линию заняло другое окно.</translation>
    </message>
    <message>
        <source>A job was left unfinished in %1: see above its pages.</source>
        <translation>В приборе %1 осталась незавершённая операция: см. сообщение над его вкладками.</translation>
    </message>
    <message>
        <source>A request is a JSON object with id, instrument, parameter, value and user.</source>
        <translation>Запрос — это объект JSON с полями id, instrument, parameter, value и user.</translation>
    </message>
    <message>
        <source>Another plugin has the id %1.</source>
        <translation>Идентификатор %1 занят другим плагином.</translation>
    </message>
    <message>
        <source>Change the id, or put the file in %1 yourself.</source>
        <translation>Смените идентификатор или сами положите файл в %1.</translation>
    </message>
    <message>
        <source>The tag cannot be empty.</source>
        <translation>Позиция не может быть пустой.</translation>
    </message>
    <message>
        <source>Nothing answers at the broadcast address, so it cannot be polled.</source>
        <translation>На широковещательный адрес никто не отвечает, поэтому опрашивать его нельзя.</translation>
    </message>
    <message>
        <source>A window has borrowed %1.</source>
        <translation>Окно программы заняло линию %1.</translation>
    </message>
    <message>
        <source>%1 is back.</source>
        <translation>Линия %1 возвращена.</translation>
    </message>
    <message>
        <source>All live values are now published; &quot;etalon-cli published&quot; lists their registers.</source>
        <translation>Теперь публикуются все текущие значения; их регистры покажет «etalon-cli published».</translation>
    </message>
    <message>
        <source>Running %1; instruments: %2.</source>
        <translation>Проект %1 запущен; приборов: %2.</translation>
    </message>
    <message>
        <source>List, add or remove the project&apos;s instruments</source>
        <translation>Показать, добавить или удалить приборы проекта</translation>
    </message>
    <message>
        <source>Add an instrument, which need not be connected</source>
        <translation>Добавить прибор; подключать его для этого не нужно</translation>
    </message>
    <message>
        <source>Its name in the project</source>
        <translation>Его позиция в проекте</translation>
    </message>
    <message>
        <source>Remove an instrument; its protocols and its archive stay</source>
        <translation>Удалить прибор; его протоколы и архив остаются</translation>
    </message>
    <message>
        <source>The instrument&apos;s name in the project</source>
        <translation>Позиция прибора в проекте</translation>
    </message>
    <message>
        <source>One of its parameters</source>
        <translation>Один из его параметров</translation>
    </message>
    <message>
        <source>Run the project without the window</source>
        <translation>Опрашивать проект без окна программы</translation>
    </message>
    <message>
        <source>For a program: describe the instruments, take writes on standard input, and end with it</source>
        <translation>Для программ: описывать приборы, принимать запросы на запись со стандартного ввода и завершиться вместе с ним</translation>
    </message>
    <message>
        <source>Show or set the limits that raise alarms</source>
        <translation>Показать или задать границы тревог</translation>
    </message>
    <message>
        <source>Do without limits on this value</source>
        <translation>Удалить границы этого значения</translation>
    </message>
    <message>
        <source>List alarms and notes</source>
        <translation>Показать тревоги и примечания</translation>
    </message>
    <message>
        <source>Acknowledge the alarms that are listed</source>
        <translation>Квитировать показанные тревоги</translation>
    </message>
    <message>
        <source>Without one the list is shown</source>
        <translation>Без него выводится список</translation>
    </message>
    <message>
        <source>List or choose the values that are served over Modbus TCP</source>
        <translation>Показать или выбрать значения, отдаваемые по Modbus TCP</translation>
    </message>
    <message>
        <source>List or choose the parameters that OPC UA users may write</source>
        <translation>Показать или выбрать параметры, которые можно записывать по OPC UA</translation>
    </message>
    <message>
        <source>Name the instrument and the parameter.</source>
        <translation>Укажите прибор и параметр.</translation>
    </message>
    <message>
        <source>Give --low, --high or both, or else --remove.</source>
        <translation>Задайте --low, --high или оба ключа, либо только --remove.</translation>
    </message>
    <message>
        <source>%1 is not an ordinary setting that can be written and read back.</source>
        <translation>%1 не является обычной настройкой, которую можно записать и проверить чтением.</translation>
    </message>
    <message>
        <source>The program etalon-opcua serves all live values over OPC UA. A user who has signed in there may write the ticked parameters and no others.</source>
        <translation>Программа etalon-opcua отдаёт все текущие значения по OPC UA. Пользователь, вошедший в неё с паролем, может записывать только отмеченные параметры.</translation>
    </message>
    <message>
        <source>Borrow the line</source>
        <translation>Занять линию</translation>
    </message>
    <message>
        <source>Hand back</source>
        <translation>Вернуть службе</translation>
    </message>
    <message>
        <source>Borrowed from the service: %1. SCADA gets no values from there meanwhile.</source>
        <translation>Линии, временно взятые у службы: %1. Пока SCADA не получает с них значений.</translation>
    </message>
    <message>
        <source>The service is running this project. To configure or verify an instrument, borrow its line.</source>
        <translation>Приборы этого проекта опрашивает служба. Чтобы настроить или поверить прибор, займите его линию.</translation>
    </message>
    <message>
        <source>The instrument refused the registers of these, so they are left out: %1.</source>
        <translation>Прибор отказал в чтении регистров этих параметров, и они не сохранены: %1.</translation>
    </message>
    <message>
        <source>Address %1 of the %2 is missing.</source>
        <translation>Нет адреса %1 (%2).</translation>
    </message>
    <message>
        <source>The value&apos;s scale kept changing while it was read.</source>
        <translation>Масштаб значения всё время менялся, пока его читали.</translation>
    </message>
    <message>
        <source>The formula of %1 gives no number for these values.</source>
        <translation>Формула %1 при этих значениях не даёт числа.</translation>
    </message>
    <message>
        <source>An Enron register holds 32 bits: give a type such as u32 or f32.</source>
        <translation>В регистре Enron 32 бита: укажите тип вроде u32 или f32.</translation>
    </message>
    <message>
        <source>The instrument sent %1, which is not a BCD number.</source>
        <translation>Прибор прислал %1, а это не число BCD.</translation>
    </message>
    <message>
        <source>To the instrument, %1 means that there is no value.</source>
        <translation>Для прибора %1 означает, что значения нет.</translation>
    </message>
    <message>
        <source>The instrument says that the value is not available.</source>
        <translation>Прибор сообщает, что значение недоступно.</translation>
    </message>
    <message>
        <source>All addresses are taken as hexadecimal, because %1 is.</source>
        <translation>Все адреса приняты за шестнадцатеричные, потому что таков адрес %1.</translation>
    </message>
    <message>
        <source>Some addresses look like references such as 40001, but %1 is none, so none is taken as one.</source>
        <translation>Часть адресов похожа на номера вида 40001, но %1 — не такой номер, поэтому все они приняты за обычные адреса.</translation>
    </message>
    <message>
        <source>The other addresses are references such as 40001, but %1 is none, or does not suit the row&apos;s type or table.</source>
        <translation>Остальные адреса — номера вида 40001, а %1 — нет, либо он не подходит к типу или таблице строки.</translation>
    </message>
    <message>
        <source>The addresses %1 and %2 do not agree.</source>
        <translation>Адреса %1 и %2 не совпадают.</translation>
    </message>
    <message>
        <source>%1 is address %2 on the wire (%3)</source>
        <translation>%1 — это адрес %2 в запросе (%3)</translation>
    </message>
    <message>
        <source>Address base: the hexadecimal column is taken as the address on the wire, so %1.</source>
        <translation>Отсчёт адресов: за адрес в запросе принят шестнадцатеричный столбец, так что %1.</translation>
    </message>
    <message>
        <source>Address base: reference numbers are assumed, so %1. If the maker means the number itself, choose base 0.</source>
        <translation>Отсчёт адресов: приняты номера вида 40001, так что %1. Если изготовитель имеет в виду само число, выберите отсчёт от 0.</translation>
    </message>
    <message>
        <source>Address base: 0 is assumed, so %1. If the maker counts from 1, choose base 1.</source>
        <translation>Отсчёт адресов: принят от 0, так что %1. Если изготовитель считает от 1, выберите отсчёт от 1.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is taken to divide, as the ranges or units show.</source>
        <translation>Столбец «%1» принят за делитель: на это указывают диапазоны или единицы.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is taken to multiply, as the ranges or units show.</source>
        <translation>Столбец «%1» принят за множитель: на это указывают диапазоны или единицы.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is taken to multiply.</source>
        <translation>Столбец «%1» принят за множитель.</translation>
    </message>
    <message>
        <source>Does the column &quot;%1&quot; multiply or divide? Makers use it both ways, and the table does not settle it. Make it a multiplier, a divisor or a power of ten.</source>
        <translation>Столбец «%1» — множитель или делитель? У изготовителей бывает и так и так, а по таблице не понять. Назначьте его множителем, делителем или степенью десяти.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is taken to count bytes.</source>
        <translation>Принято, что в столбце «%1» число байтов.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is taken to count registers.</source>
        <translation>Принято, что в столбце «%1» число регистров.</translation>
    </message>
    <message>
        <source>The number in %1 is taken to count registers, of two characters each.</source>
        <translation>Принято, что в %1 указано число регистров, по два символа в каждом.</translation>
    </message>
    <message>
        <source>The number in %1 is taken to count characters.</source>
        <translation>Принято, что в %1 указано число символов.</translation>
    </message>
    <message>
        <source>Limits and defaults are taken as raw values, and are scaled.</source>
        <translation>Пределы и значения по умолчанию приняты за коды и пересчитаны по масштабу.</translation>
    </message>
    <message>
        <source>Limits and defaults are taken as already scaled.</source>
        <translation>Принято, что пределы и значения по умолчанию даны с учётом масштаба.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is taken to be added after scaling.</source>
        <translation>Принято, что столбец «%1» прибавляется после масштабирования.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is taken to divide.</source>
        <translation>Столбец «%1» принят за делитель.</translation>
    </message>
    <message>
        <source>The column &quot;%1&quot; is taken as: %2.</source>
        <translation>Столбец «%1» принят за: %2.</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Не используется</translation>
    </message>
    <message>
        <source>Address, hex</source>
        <translation>Адрес, hex</translation>
    </message>
    <message>
        <source>Data type</source>
        <translation>Тип данных</translation>
    </message>
    <message>
        <source>Register type or function</source>
        <translation>Тип регистра или функция</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Доступ</translation>
    </message>
    <message>
        <source>Writable</source>
        <translation>Запись разрешена</translation>
    </message>
    <message>
        <source>Multiplier</source>
        <translation>Множитель</translation>
    </message>
    <message>
        <source>Divisor</source>
        <translation>Делитель</translation>
    </message>
    <message>
        <source>Multiplier or divisor</source>
        <translation>Множитель или делитель</translation>
    </message>
    <message>
        <source>Decimal places</source>
        <translation>Знаков после запятой</translation>
    </message>
    <message>
        <source>Power of ten</source>
        <translation>Степень десяти</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Формула</translation>
    </message>
    <message>
        <source>Offset to add</source>
        <translation>Смещение значения</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Минимум</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Максимум</translation>
    </message>
    <message>
        <source>Default value</source>
        <translation>По умолчанию</translation>
    </message>
    <message>
        <source>List of options</source>
        <translation>Список значений</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длина</translation>
    </message>
    <message>
        <source>Bit number</source>
        <translation>Номер бита</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Группа</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Описание</translation>
    </message>
    <message>
        <source>Rows: %1 and %2 more.</source>
        <translation>Строки: %1 и ещё %2.</translation>
    </message>
    <message>
        <source>Rows: %1.</source>
        <translation>Строки: %1.</translation>
    </message>
    <message>
        <source>Columns that were not used: %1.</source>
        <translation>Не использованы столбцы: %1.</translation>
    </message>
    <message>
        <source>It is left out.</source>
        <translation>Строка пропущена.</translation>
    </message>
    <message>
        <source>No row of the table can be used.</source>
        <translation>В таблице нет ни одной пригодной строки.</translation>
    </message>
    <message>
        <source>Which column holds the addresses? No header says so.</source>
        <translation>В каком столбце адреса? По заголовкам не понять.</translation>
    </message>
    <message>
        <source>Which column holds the names? No header says so.</source>
        <translation>В каком столбце имена? По заголовкам не понять.</translation>
    </message>
    <message>
        <source>The comma in &quot;%1&quot; may part thousands or decimals.</source>
        <translation>Запятая в «%1» может отделять и тысячи, и дробную часть.</translation>
    </message>
    <message>
        <source>The type is missing.</source>
        <translation>Не указан тип.</translation>
    </message>
    <message>
        <source>No type is given, and the range is negative: a signed integer is assumed.</source>
        <translation>Тип не указан, а диапазон отрицательный: принято целое со знаком.</translation>
    </message>
    <message>
        <source>No type is given: an unsigned integer is assumed.</source>
        <translation>Тип не указан: принято целое без знака.</translation>
    </message>
    <message>
        <source>The type &quot;%1&quot; is taken as %2.</source>
        <translation>Тип «%1» принят за %2.</translation>
    </message>
    <message>
        <source>A text needs a length of 1 to %1 characters.</source>
        <translation>Для текста нужна длина от 1 до %1 символов.</translation>
    </message>
    <message>
        <source>By its length the type is taken as %1.</source>
        <translation>По длине принят тип %1.</translation>
    </message>
    <message>
        <source>The type %1 does not take %2 registers.</source>
        <translation>Тип %1 не сходится с числом регистров: %2.</translation>
    </message>
    <message>
        <source>The value ends beyond the last address, 65535.</source>
        <translation>Значение выходит за последний адрес, 65535.</translation>
    </message>
    <message>
        <source>The kind of register is not given: %1 are assumed.</source>
        <translation>Тип регистра не указан: приняты %1.</translation>
    </message>
    <message>
        <source>The type has no bit %1.</source>
        <translation>В этом типе нет бита %1.</translation>
    </message>
    <message>
        <source>A byte is taken to be the low one of its register.</source>
        <translation>Принято, что байт — младший в регистре.</translation>
    </message>
    <message>
        <source>The order of words is not given: ABCD, the highest first, is assumed.</source>
        <translation>Порядок слов не указан: принят ABCD, старшим вперёд.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken as DCBA; some makers mean CDAB.</source>
        <translation>«%1» принято за DCBA; некоторые изготовители имеют в виду CDAB.</translation>
    </message>
    <message>
        <source>The transform &quot;%1&quot; is not known.</source>
        <translation>Преобразование «%1» неизвестно.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is taken to multiply the register&apos;s number.</source>
        <translation>Принято, что число в регистре умножается на «%1».</translation>
    </message>
    <message>
        <source>Decimal places are taken to scale an integer: with 1, 235 means 23.5.</source>
        <translation>Число знаков после запятой принято за масштаб целого: при 1 код 235 означает 23,5.</translation>
    </message>
    <message>
        <source>The unit is a sentence, and is put into the help.</source>
        <translation>Вместо единицы стоит фраза; она перенесена в справку.</translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; and the scale %2 do not agree.</source>
        <translation>Единица «%1» не сходится с масштабом %2.</translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; is taken as a multiplier of %2.</source>
        <translation>Единица «%1» принята за множитель %2.</translation>
    </message>
    <message>
        <source>The options are taken from the description.</source>
        <translation>Список значений взят из описания.</translation>
    </message>
    <message>
        <source>The row has options, so its scale is not used.</source>
        <translation>В строке есть список значений, поэтому её масштаб не используется.</translation>
    </message>
    <message>
        <source>Only a number has a scale or an offset.</source>
        <translation>Масштаб и смещение бывают только у чисел.</translation>
    </message>
    <message>
        <source>The default is no number, and is not used.</source>
        <translation>Значение по умолчанию — не число и не используется.</translation>
    </message>
    <message>
        <source>The name is missing, and is made of the address.</source>
        <translation>Имени нет; оно составлено из адреса.</translation>
    </message>
    <message>
        <source>The cell under &quot;%1&quot; was not understood, and is put into the help.</source>
        <translation>Ячейка в столбце «%1» не понята и перенесена в справку.</translation>
    </message>
    <message>
        <source>These sheets were not read: %1.</source>
        <translation>Не прочитаны листы: %1.</translation>
    </message>
    <message>
        <source>Commas without quotes are taken as part of the description. Rows: %1.</source>
        <translation>Запятые без кавычек приняты за часть описания. Строки: %1.</translation>
    </message>
    <message>
        <source>This system lacks the encoding %1.</source>
        <translation>В этой системе нет кодировки %1.</translation>
    </message>
    <message>
        <source>The text must fit into %1 bytes of %2.</source>
        <translation>Текст должен уместиться в %1 байт в кодировке %2.</translation>
    </message>
    <message>
        <source>The instrument sent a date or time that does not exist.</source>
        <translation>Прибор прислал несуществующую дату или время.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date or time such as %2.</source>
        <translation>«%1» — не дата или время вида %2.</translation>
    </message>
    <message>
        <source>The instrument cannot hold the year %1.</source>
        <translation>Прибор не может хранить год %1.</translation>
    </message>
    <message>
        <source>The layout must hold a whole date, a time of day or both, as in &quot;Y MD hm -s&quot;.</source>
        <translation>В layout должна быть полная дата, время суток или и то и другое, например «Y MD hm -s».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a raw value of %2 bits.</source>
        <translation>«%1» — не код разрядностью %2 бит.</translation>
    </message>
    <message>
        <source>A formula gives a number, which cannot be written.</source>
        <translation>Формула даёт число, и записать его нельзя.</translation>
    </message>
    <message>
        <source>The key %1 has no effect on any parameter.</source>
        <translation>Ключ %1 не действует ни на один параметр.</translation>
    </message>
    <message>
        <source>The key %1 has no effect on %2.</source>
        <translation>Ключ %1 не действует на %2.</translation>
    </message>
    <message>
        <source>Of each text, in registers</source>
        <translation>Длина каждого текста, в регистрах</translation>
    </message>
    <message>
        <source>Of a text, such as windows-1251</source>
        <translation>Кодировка текста, например windows-1251</translation>
    </message>
    <message>
        <source>Each register has 32 bits</source>
        <translation>В каждом регистре 32 бита</translation>
    </message>
    <message>
        <source>Answer with --column, as in --column &quot;Scale factor=divisor&quot; or --column 2=address.</source>
        <translation>Ответьте ключом --column, например --column &quot;Scale factor=divisor&quot; или --column 2=address.</translation>
    </message>
    <message>
        <source>To go on without these rows, add --skip-bad-rows.</source>
        <translation>Чтобы продолжить без этих строк, добавьте --skip-bad-rows.</translation>
    </message>
    <message>
        <source>reference: 40001 is holding register 0; 0: it is register 40001; 1: plain numbers count from 1; reference0: 40000 is holding register 0</source>
        <translation>reference: 40001 — регистр хранения 0; 0: это регистр 40001; 1: обычные номера считаются от 1; reference0: 40000 — регистр хранения 0</translation>
    </message>
    <message>
        <source>Of values of several registers: ABCD, CDAB, BADC or DCBA</source>
        <translation>Для значений из нескольких регистров: ABCD, CDAB, BADC или DCBA</translation>
    </message>
    <message>
        <source>A sheet&apos;s name or number, or all</source>
        <translation>Имя или номер листа, либо all</translation>
    </message>
    <message>
        <source>What a column, given by header or number, holds: %1</source>
        <translation>Что содержит столбец, заданный заголовком или номером: %1</translation>
    </message>
    <message>
        <source>The kind of register in rows that name none</source>
        <translation>Тип регистра в строках, где он не указан</translation>
    </message>
    <message>
        <source>The data type in rows that name none</source>
        <translation>Тип данных в строках, где он не указан</translation>
    </message>
    <message>
        <source>Whether limits and defaults are given before or after scaling</source>
        <translation>Даны ли пределы и значения по умолчанию до или после масштабирования</translation>
    </message>
    <message>
        <source>What the 6 of string[6] counts</source>
        <translation>Что означает 6 в string[6]</translation>
    </message>
    <message>
        <source>Go on without the rows that cannot be read</source>
        <translation>Продолжить без строк, которые не удалось прочитать</translation>
    </message>
    <message>
        <source>XLSX, XLS, CSV or Markdown; - is the standard input</source>
        <translation>XLSX, XLS, CSV или Markdown; «-» — стандартный ввод</translation>
    </message>
    <message>
        <source>Tables (*.xlsx *.xls *.csv *.tsv *.md *.txt)</source>
        <translation>Таблицы (*.xlsx *.xls *.csv *.tsv *.md *.txt)</translation>
    </message>
    <message>
        <source>16 bits</source>
        <translation>16 бит</translation>
    </message>
    <message>
        <source>32 bits (Enron)</source>
        <translation>32 бита (Enron)</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Регистр</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>As the table suggests</source>
        <translation>По таблице</translation>
    </message>
    <message>
        <source>40001 is the first</source>
        <translation>40001 — первый</translation>
    </message>
    <message>
        <source>40000 is the first</source>
        <translation>40000 — первый</translation>
    </message>
    <message>
        <source>After scaling</source>
        <translation>С учётом масштаба</translation>
    </message>
    <message>
        <source>Before scaling</source>
        <translation>В кодах</translation>
    </message>
    <message>
        <source>In characters</source>
        <translation>В символах</translation>
    </message>
    <message>
        <source>In registers</source>
        <translation>В регистрах</translation>
    </message>
    <message>
        <source>Go on without the bad rows</source>
        <translation>Продолжить без ошибочных строк</translation>
    </message>
    <message>
        <source>Add this instrument</source>
        <translation>Добавить этот прибор</translation>
    </message>
    <message>
        <source>Guesses and rows left out</source>
        <translation>Допущения и пропущенные строки</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Лист</translation>
    </message>
    <message>
        <source>Length of texts</source>
        <translation>Длина текстов</translation>
    </message>
    <message>
        <source>All sheets</source>
        <translation>Все листы</translation>
    </message>
    <message>
        <source>Open the maker&apos;s table of registers (XLSX, XLS, CSV or Markdown), or copy it with its header and paste it here.</source>
        <translation>Откройте таблицу регистров изготовителя (XLSX, XLS, CSV или Markdown) либо скопируйте её с заголовком и вставьте сюда.</translation>
    </message>
    <message>
        <source>Rows that cannot be read: %1.</source>
        <translation>Строк, которые не удалось прочитать: %1.</translation>
    </message>
    <message>
        <source>Live value</source>
        <translation>Текущее значение</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Понято как</translation>
    </message>
    <message>
        <source>Nothing can be stored in it. Make room on the disk or allow writing, then open the project again.</source>
        <translation>Сохранить в него ничего нельзя. Освободите место на диске или разрешите запись и откройте проект заново.</translation>
    </message>
    <message>
        <source>From published register maps, without the maker&apos;s manual. Not tried on a real instrument.</source>
        <translation>По опубликованным картам регистров, без руководства изготовителя. На настоящем приборе не проверено.</translation>
    </message>
    <message>
        <source>From the maker&apos;s manual or the standard. Not tried on a real instrument.</source>
        <translation>По руководству изготовителя или стандарту. На настоящем приборе не проверено.</translation>
    </message>
    <message>
        <source>Tried on a real instrument.</source>
        <translation>Проверено на настоящем приборе.</translation>
    </message>
    <message>
        <source>The plugin does not say what it rests on.</source>
        <translation>В плагине не указано, на чём он основан.</translation>
    </message>
    <message>
        <source>Words of the maker or the model to look for</source>
        <translation>Слова для поиска: изготовитель или модель</translation>
    </message>
    <message>
        <source>Maker or model</source>
        <translation>Изготовитель или модель</translation>
    </message>
    <message>
        <source>No model matches. If you have its register table, import it.</source>
        <translation>Такой модели нет. Если у вас есть таблица её регистров, импортируйте её.</translation>
    </message>
    <message>
        <source>Trust in the plugin</source>
        <translation>Достоверность плагина</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Источники</translation>
    </message>
    <message>
        <source>If this is another unit, add --other-unit.</source>
        <translation>Если это другой экземпляр, добавьте --other-unit.</translation>
    </message>
    <message>
        <source>Begin a new run on a unit that only looks like that of the unfinished one</source>
        <translation>Начать новую поверку прибора, который лишь похож на прибор незавершённой</translation>
    </message>
    <message>
        <source>not done</source>
        <translation>не проводился</translation>
    </message>
    <message>
        <source>Standards and conditions</source>
        <translation>Эталоны и условия</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставить</translation>
    </message>
    <message>
        <source>Rows pasted: %1</source>
        <translation>Вставлено строк: %1</translation>
    </message>
    <message>
        <source>Choose a file, or paste the table.</source>
        <translation>Выберите файл или вставьте таблицу.</translation>
    </message>
    <message>
        <source>Country, in two letters</source>
        <translation>Страна (две буквы)</translation>
    </message>
    <message>
        <source>Accreditation number</source>
        <translation>Номер аккредитации</translation>
    </message>
    <message>
        <source>Cipher of the verification mark</source>
        <translation>Шифр знака поверки</translation>
    </message>
    <message>
        <source>Prefix of designations</source>
        <translation>Префикс номеров документов</translation>
    </message>
    <message>
        <source>A second person approves each record before it is issued</source>
        <translation>Перед выдачей каждый протокол утверждает второй сотрудник</translation>
    </message>
    <message>
        <source>Add a function…</source>
        <translation>Добавить функцию…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Импорт…</translation>
    </message>
    <message>
        <source>error %1, limit ±%2</source>
        <translation>погрешность %1, предел ±%2</translation>
    </message>
    <message>
        <source>Limit of hysteresis</source>
        <translation>Предел вариации</translation>
    </message>
    <message>
        <source>times that limit; 0 for none</source>
        <translation>в долях предела погрешности; 0 — не оценивать</translation>
    </message>
    <message>
        <source>The conditions are those that you gave earlier today. Check them.</source>
        <translation>Подставлены условия, которые вы уже вводили сегодня. Проверьте их.</translation>
    </message>
    <message>
        <source>Least wait at each point, s</source>
        <translation>Выдержка в каждой точке, с</translation>
    </message>
    <message>
        <source>The conclusion will name a reduced scope: %1.</source>
        <translation>В заключении будет указан сокращённый объём: %1.</translation>
    </message>
    <message>
        <source>A calibration certificate may go out with a deviation from the method, if someone accepts it. The certificate prints it.</source>
        <translation>Сертификат калибровки можно выдать с отклонением от методики, если оно согласовано. Отклонение печатается в сертификате.</translation>
    </message>
    <message>
        <source>As things stand, this will be a sheet of measurements with no conclusion:</source>
        <translation>С этими данными будет оформлен только лист измерений без заключения:</translation>
    </message>
    <message>
        <source>to be measured again</source>
        <translation>будет измерена заново</translation>
    </message>
    <message>
        <source>hysteresis beyond the limit</source>
        <translation>вариация вне допуска</translation>
    </message>
    <message>
        <source>Calibration protocol</source>
        <translation>Протокол калибровки</translation>
    </message>
    <message>
        <source>Periodic verification</source>
        <translation>Периодическая поверка</translation>
    </message>
    <message>
        <source>Initial verification</source>
        <translation>Первичная поверка</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>Калибровка</translation>
    </message>
    <message>
        <source>Customer&apos;s address</source>
        <translation>Адрес заказчика</translation>
    </message>
    <message>
        <source>Kind of work</source>
        <translation>Вид работы</translation>
    </message>
    <message>
        <source>Deviation accepted by</source>
        <translation>Отклонение согласовал</translation>
    </message>
    <message>
        <source>Reason for the deviation</source>
        <translation>Причина отклонения</translation>
    </message>
    <message>
        <source>Repeat as last time…</source>
        <translation>Повторить как в прошлый раз…</translation>
    </message>
    <message>
        <source>Designation</source>
        <translation>Номер документа</translation>
    </message>
    <message>
        <source>Declare it unfit…</source>
        <translation>Признать непригодным…</translation>
    </message>
    <message>
        <source>Save it unfinished…</source>
        <translation>Сохранить незавершённой…</translation>
    </message>
    <message>
        <source>The instrument reports a fault. Are the wiring and the source right, so that the fault is its own?</source>
        <translation>Прибор сообщает об отказе. Подтверждаете, что подключение и задатчик исправны и отказал сам прибор?</translation>
    </message>
    <message>
        <source>Declare it unfit</source>
        <translation>Признать непригодным</translation>
    </message>
    <message>
        <source>Save the run as far as it went? It cannot be continued after that.</source>
        <translation>Сохранить работу незавершённой? Продолжить её после этого будет нельзя.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Take it</source>
        <translation>Принять</translation>
    </message>
    <message>
        <source>Measure it again</source>
        <translation>Измерить заново</translation>
    </message>
    <message>
        <source>Go on now, or close this and go on later.</source>
        <translation>Продолжите сейчас или закройте окно и продолжите позже.</translation>
    </message>
    <message>
        <source>Save the sheet of measurements</source>
        <translation>Сохранить лист измерений</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Роль</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>автоматически</translation>
    </message>
    <message>
        <source>auto: %1</source>
        <translation>авто: %1</translation>
    </message>
    <message>
        <source>The set point must be within the range.</source>
        <translation>Уставка должна быть в пределах диапазона.</translation>
    </message>
    <message>
        <source>Give the least and the greatest dead band that the switch may have.</source>
        <translation>Укажите наименьшую и наибольшую допускаемую зону возврата.</translation>
    </message>
    <message>
        <source>Only a gauge has a pointer to set.</source>
        <translation>По стрелке точки задают только для показывающих приборов.</translation>
    </message>
    <message>
        <source>The method is not for temperature sensors.</source>
        <translation>Эта методика не для датчиков температуры.</translation>
    </message>
    <message>
        <source>Only a switch has a set point and a dead band.</source>
        <translation>Уставка и зона возврата есть только у реле.</translation>
    </message>
    <message>
        <source>A switch is verified at its set point, and has no other points.</source>
        <translation>Реле проверяют на уставке, других точек у него нет.</translation>
    </message>
    <message>
        <source>The dwell must be from 0 seconds to a day.</source>
        <translation>Выдержка должна быть от 0 секунд до суток.</translation>
    </message>
    <message>
        <source>A dwell cannot be timed where the source is moved for each instrument in turn.</source>
        <translation>Выдержку нельзя отсчитать, когда значение задают для каждого прибора по очереди.</translation>
    </message>
    <message>
        <source>Give the serial number.</source>
        <translation>Укажите заводской номер.</translation>
    </message>
    <message>
        <source>No. %1 is not in the inventory.</source>
        <translation>№ %1 нет в перечне.</translation>
    </message>
    <message>
        <source>The inventory has No. %1 under several types.</source>
        <translation>В перечне несколько приборов разных типов с № %1.</translation>
    </message>
    <message>
        <source>Give the type of the instruments.</source>
        <translation>Укажите тип приборов.</translation>
    </message>
    <message>
        <source>%1 has been written off.</source>
        <translation>%1 списан.</translation>
    </message>
    <message>
        <source>Not valid</source>
        <translation>Недействителен</translation>
    </message>
    <message>
        <source>Awaits approval</source>
        <translation>Ожидает утверждения</translation>
    </message>
    <message>
        <source>A batch holds at most %1 instruments.</source>
        <translation>В партии может быть не более %1 приборов.</translation>
    </message>
    <message>
        <source>No. %1 is in the batch already.</source>
        <translation>№ %1 уже есть в партии.</translation>
    </message>
    <message>
        <source>It tripped at %1, so it cannot reset at %2.</source>
        <translation>Реле сработало при %1, поэтому возврат при %2 невозможен.</translation>
    </message>
    <message>
        <source>Raise the value until it resets</source>
        <translation>Повышайте значение до возврата</translation>
    </message>
    <message>
        <source>Lower the value until it resets</source>
        <translation>Снижайте значение до возврата</translation>
    </message>
    <message>
        <source>Raise the value until it trips</source>
        <translation>Повышайте значение до срабатывания</translation>
    </message>
    <message>
        <source>Lower the value until it trips</source>
        <translation>Снижайте значение до срабатывания</translation>
    </message>
    <message>
        <source>Bring the bath to %1</source>
        <translation>Выведите термостат на %1</translation>
    </message>
    <message>
        <source>Bring the pointer up to %1</source>
        <translation>Подведите стрелку снизу к %1</translation>
    </message>
    <message>
        <source>Bring the pointer down to %1</source>
        <translation>Подведите стрелку сверху к %1</translation>
    </message>
    <message>
        <source>Go up to %1</source>
        <translation>Задайте %1 (прямой ход)</translation>
    </message>
    <message>
        <source>Go down to %1</source>
        <translation>Задайте %1 (обратный ход)</translation>
    </message>
    <message>
        <source>No. %1 shows</source>
        <translation>Показание № %1</translation>
    </message>
    <message>
        <source>For No. %1, the standard shows</source>
        <translation>Показание эталона для № %1</translation>
    </message>
    <message>
        <source>At No. %1, the meter shows</source>
        <translation>Показание измерителя на № %1</translation>
    </message>
    <message>
        <source>With this set-up the source is moved by hand.</source>
        <translation>При этих настройках значение задают вручную.</translation>
    </message>
    <message>
        <source>%1: %2 s left</source>
        <translation>%1: осталось %2 с</translation>
    </message>
    <message>
        <source>The source is settling</source>
        <translation>Задатчик выходит на значение</translation>
    </message>
    <message>
        <source>The source has not settled in its time.</source>
        <translation>Задатчик не вышел на значение за отведённое время.</translation>
    </message>
    <message>
        <source>Type a number.</source>
        <translation>Введите число.</translation>
    </message>
    <message>
        <source>Press Enter when it is set, or type the actual value</source>
        <translation>Задав значение, нажмите Enter или введите действительное</translation>
    </message>
    <message>
        <source>Dwell</source>
        <translation>Выдержка</translation>
    </message>
    <message>
        <source>The reference thermometer shows</source>
        <translation>Показание эталонного термометра</translation>
    </message>
    <message>
        <source>It is no longer connected.</source>
        <translation>Прибор больше не подключён.</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Забракован</translation>
    </message>
    <message>
        <source>%1 is far from what is expected. Type it again to confirm it.</source>
        <translation>Значение %1 сильно отличается от ожидаемого. Чтобы подтвердить, введите его ещё раз.</translation>
    </message>
    <message>
        <source>Taken out of the batch</source>
        <translation>Снят с поверки</translation>
    </message>
    <message>
        <source>In place of a reading: &lt; takes back the last one, * rejects the instrument as unfit, / takes it out of the batch.</source>
        <translation>Вместо показания: &lt; отменяет последнее, * бракует прибор, / снимает его с поверки.</translation>
    </message>
    <message>
        <source>With this set-up the readings are a standard&apos;s, so they are typed.</source>
        <translation>При этих настройках показания снимают с эталона, поэтому их вводят вручную.</translation>
    </message>
    <message>
        <source>The instrument does not report its serial number.</source>
        <translation>Прибор не сообщает свой заводской номер.</translation>
    </message>
    <message>
        <source>The instrument reports the serial number %1.</source>
        <translation>Прибор сообщает заводской номер %1.</translation>
    </message>
    <message>
        <source>The batch has no instruments.</source>
        <translation>В партии нет приборов.</translation>
    </message>
    <message>
        <source>In service</source>
        <translation>В эксплуатации</translation>
    </message>
    <message>
        <source>In storage</source>
        <translation>На хранении</translation>
    </message>
    <message>
        <source>In repair</source>
        <translation>В ремонте</translation>
    </message>
    <message>
        <source>Written off</source>
        <translation>Списан</translation>
    </message>
    <message>
        <source>%1 No. %2</source>
        <translation>%1 № %2</translation>
    </message>
    <message>
        <source>Unfit</source>
        <translation>Непригоден</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Срок поверки истёк</translation>
    </message>
    <message>
        <source>In date</source>
        <translation>Поверен</translation>
    </message>
    <message>
        <source>No due date</source>
        <translation>Без срока</translation>
    </message>
    <message>
        <source>Not verified</source>
        <translation>Не поверен</translation>
    </message>
    <message>
        <source>Protocols that name no type or no serial number, and so are not in this list: %1.</source>
        <translation>Протоколов без типа или заводского номера, не учтённых в этом списке: %1.</translation>
    </message>
    <message>
        <source>There is neither a serial number nor an inventory number.</source>
        <translation>Нет ни заводского, ни инвентарного номера.</translation>
    </message>
    <message>
        <source>%1 cannot be the year of manufacture.</source>
        <translation>%1 не может быть годом выпуска.</translation>
    </message>
    <message>
        <source>The interval must be at most %1 months.</source>
        <translation>Интервал должен быть не более %1 месяцев.</translation>
    </message>
    <message>
        <source>&quot;%1…&quot; is longer than %2 characters.</source>
        <translation>«%1…» длиннее %2 знаков.</translation>
    </message>
    <message>
        <source>Give the date of the verification.</source>
        <translation>Укажите дату поверки.</translation>
    </message>
    <message>
        <source>The date of the verification, %1, is in the future.</source>
        <translation>Дата поверки %1 ещё не наступила.</translation>
    </message>
    <message>
        <source>The due date is before the date of the verification.</source>
        <translation>Срок действия раньше даты поверки.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a year nor a month such as 2027-03.</source>
        <translation>«%1» — не год и не месяц вида 2027-03.</translation>
    </message>
    <message>
        <source>The spreadsheet has rounded a long number to %1.</source>
        <translation>Электронная таблица округлила длинный номер до %1.</translation>
    </message>
    <message>
        <source>Format the column as text and type the number again.</source>
        <translation>Задайте столбцу текстовый формат и введите номер заново.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an interval in months or years.</source>
        <translation>«%1» — не интервал в месяцах или годах.</translation>
    </message>
    <message>
        <source>An interval of %1 may be months or years.</source>
        <translation>Интервал %1 может быть и в месяцах, и в годах.</translation>
    </message>
    <message>
        <source>Add &quot;, months&quot; or &quot;, years&quot; to the header of the column.</source>
        <translation>Допишите в заголовок столбца «, мес.» или «, лет».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; says neither fit nor unfit.</source>
        <translation>Из «%1» неясно, пригоден ли прибор.</translation>
    </message>
    <message>
        <source>These columns are not imported: %1.</source>
        <translation>Эти столбцы не импортируются: %1.</translation>
    </message>
    <message>
        <source>Added: %1. Updated: %2. Unchanged: %3. Verifications added: %4.</source>
        <translation>Добавлено: %1. Изменено: %2. Без изменений: %3. Добавлено поверок: %4.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an instrument, and is skipped.</source>
        <translation>«%1» — не прибор, строка пропущена.</translation>
    </message>
    <message>
        <source>%1 is a duplicate of row %2.</source>
        <translation>%1 повторяет строку %2.</translation>
    </message>
    <message>
        <source>The inventory has no field &quot;%1&quot;.</source>
        <translation>В перечне нет поля «%1».</translation>
    </message>
    <message>
        <source>Each sub-range must rise, and begin where the one before it ends.</source>
        <translation>Каждый поддиапазон должен возрастать и начинаться там, где кончается предыдущий.</translation>
    </message>
    <message>
        <source>Give either a percentage of the span or sub-ranges.</source>
        <translation>Укажите либо процент диапазона, либо поддиапазоны.</translation>
    </message>
    <message>
        <source>Limits by sub-range need the unit of the method.</source>
        <translation>Для пределов по поддиапазонам нужна единица методики.</translation>
    </message>
    <message>
        <source>Give at least one class with its limit of error.</source>
        <translation>Укажите хотя бы один класс с пределом погрешности.</translation>
    </message>
    <message>
        <source>A class has no name.</source>
        <translation>У класса нет названия.</translation>
    </message>
    <message>
        <source>Class %1: %2</source>
        <translation>Класс %1: %2</translation>
    </message>
    <message>
        <source>Give 1 to %1 cycles.</source>
        <translation>Укажите от 1 до %1 циклов.</translation>
    </message>
    <message>
        <source>A limit of hysteresis must be above zero, and needs points both ways.</source>
        <translation>Предел вариации должен быть больше нуля и требует прямого и обратного хода.</translation>
    </message>
    <message>
        <source>Shows the applied quantity</source>
        <translation>Показывает поданную величину</translation>
    </message>
    <message>
        <source>Shows what a signal stands for</source>
        <translation>Показывает величину по входному сигналу</translation>
    </message>
    <message>
        <source>Turns the quantity into a signal</source>
        <translation>Преобразует величину в сигнал</translation>
    </message>
    <message>
        <source>Temperature sensor</source>
        <translation>Датчик температуры</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Реле</translation>
    </message>
    <message>
        <source>The short name must be one word of letters, digits, dots and dashes.</source>
        <translation>Краткое имя — одно слово из букв, цифр, точек и дефисов.</translation>
    </message>
    <message>
        <source>Give the name of the method and the document that it rests on.</source>
        <translation>Укажите название методики и документ, на котором она основана.</translation>
    </message>
    <message>
        <source>The unit of a method for temperature sensors is °C.</source>
        <translation>Единица методики для датчиков температуры — °C.</translation>
    </message>
    <message>
        <source>Give both ends of the signal, and its unit.</source>
        <translation>Укажите обе границы сигнала и его единицу.</translation>
    </message>
    <message>
        <source>The standard cannot be coarser than the instrument: the ratio is at least 1.</source>
        <translation>Эталон не может быть грубее прибора: отношение не меньше 1.</translation>
    </message>
    <message>
        <source>The method was made by a newer Etalon.</source>
        <translation>Методика создана более новой версией Etalon.</translation>
    </message>
    <message>
        <source>The method has no class for the sensor &quot;%1&quot;.</source>
        <translation>В методике нет класса для датчика «%1».</translation>
    </message>
    <message>
        <source>The class must be one of: %1.</source>
        <translation>Класс должен быть одним из: %1.</translation>
    </message>
    <message>
        <source>Class %1 is defined only for %2.</source>
        <translation>Класс %1 определён только для %2.</translation>
    </message>
    <message>
        <source>Only a thermocouple has a cold junction.</source>
        <translation>Свободные концы есть только у термопары.</translation>
    </message>
    <message>
        <source>Name the sensor, such as Pt100 or K.</source>
        <translation>Укажите датчик, например Pt100 или K.</translation>
    </message>
    <message>
        <source>Give the unit of the range.</source>
        <translation>Укажите единицу диапазона.</translation>
    </message>
    <message>
        <source>The resolution cannot be negative.</source>
        <translation>Дискретность отсчёта не может быть отрицательной.</translation>
    </message>
    <message>
        <source>Record %1 is not valid.</source>
        <translation>Протокол %1 недействителен.</translation>
    </message>
    <message>
        <source>Record %1 is not waiting for approval.</source>
        <translation>Протокол %1 не ожидает утверждения.</translation>
    </message>
    <message>
        <source>Name the person who approves.</source>
        <translation>Укажите, кто утверждает.</translation>
    </message>
    <message>
        <source>Record %1 is the work of %2, so another person must approve it.</source>
        <translation>Исполнитель протокола %1 — %2, поэтому утвердить его должен другой сотрудник.</translation>
    </message>
    <message>
        <source>%1 is not on the list of staff.</source>
        <translation>В списке сотрудников нет: %1.</translation>
    </message>
    <message>
        <source>%1 has no right to approve.</source>
        <translation>Нет права утверждать: %1.</translation>
    </message>
    <message>
        <source>Missing: %1 (%2).</source>
        <translation>Не хватает данных: %1 (%2).</translation>
    </message>
    <message>
        <source>Longer than %1 characters: %2 (%3).</source>
        <translation>Длиннее %1 знаков: %2 (%3).</translation>
    </message>
    <message>
        <source>the register number of the standard %1</source>
        <translation>номер в реестре для эталона %1</translation>
    </message>
    <message>
        <source>the year in the batch number of %1</source>
        <translation>год в номере партии для %1</translation>
    </message>
    <message>
        <source>the serial number of %1</source>
        <translation>заводской номер для %1</translation>
    </message>
    <message>
        <source>It is a calibration, and Arshin takes only verifications.</source>
        <translation>Это калибровка, а «Аршин» принимает только поверки.</translation>
    </message>
    <message>
        <source>It has no conclusion.</source>
        <translation>В протоколе нет заключения.</translation>
    </message>
    <message>
        <source>the type&apos;s number in the state register</source>
        <translation>номер типа в госреестре</translation>
    </message>
    <message>
        <source>the serial number</source>
        <translation>заводской номер</translation>
    </message>
    <message>
        <source>the modification</source>
        <translation>модификация</translation>
    </message>
    <message>
        <source>the laboratory&apos;s cipher</source>
        <translation>шифр клейма лаборатории</translation>
    </message>
    <message>
        <source>The laboratory&apos;s cipher must be one to three Russian capital letters (signCipher).</source>
        <translation>Шифр клейма — от одной до трёх прописных русских букв (signCipher).</translation>
    </message>
    <message>
        <source>the owner</source>
        <translation>владелец</translation>
    </message>
    <message>
        <source>the method&apos;s document</source>
        <translation>документ на методику</translation>
    </message>
    <message>
        <source>the verifier</source>
        <translation>поверитель</translation>
    </message>
    <message>
        <source>a standard</source>
        <translation>эталон</translation>
    </message>
    <message>
        <source>the air temperature</source>
        <translation>температура воздуха</translation>
    </message>
    <message>
        <source>the air pressure</source>
        <translation>атмосферное давление</translation>
    </message>
    <message>
        <source>the humidity</source>
        <translation>влажность</translation>
    </message>
    <message>
        <source>the laboratory&apos;s name</source>
        <translation>название лаборатории</translation>
    </message>
    <message>
        <source>the laboratory&apos;s address</source>
        <translation>адрес лаборатории</translation>
    </message>
    <message>
        <source>the laboratory&apos;s country, as two letters</source>
        <translation>страна лаборатории, две буквы</translation>
    </message>
    <message>
        <source>the owner&apos;s address</source>
        <translation>адрес владельца</translation>
    </message>
    <message>
        <source>the instrument&apos;s type</source>
        <translation>тип прибора</translation>
    </message>
    <message>
        <source>the uncertainty</source>
        <translation>неопределённость</translation>
    </message>
    <message>
        <source>It is not valid.</source>
        <translation>Протокол недействителен.</translation>
    </message>
    <message>
        <source>It has not been approved yet.</source>
        <translation>Протокол ещё не утверждён.</translation>
    </message>
    <message>
        <source>Record %1: %2</source>
        <translation>Протокол %1: %2</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Ничего не выгружено.</translation>
    </message>
    <message>
        <source>There is nothing to export.</source>
        <translation>Выгружать нечего.</translation>
    </message>
    <message>
        <source>These files were saved: %1.</source>
        <translation>Эти файлы сохранены: %1.</translation>
    </message>
    <message>
        <source>Record %1 was exported before, to %2.</source>
        <translation>Протокол %1 уже выгружался в %2.</translation>
    </message>
    <message>
        <source>It has been exported already.</source>
        <translation>Протокол уже выгружен.</translation>
    </message>
    <message>
        <source>Record %1 is left out. %2</source>
        <translation>Протокол %1 пропущен. %2</translation>
    </message>
    <message>
        <source>Record %1 has not been issued.</source>
        <translation>Протокол %1 не выдан.</translation>
    </message>
    <message>
        <source>Give the label&apos;s width and height in millimetres, from 25x12 to 210x297.</source>
        <translation>Укажите ширину и высоту этикетки в миллиметрах, от 25x12 до 210x297.</translation>
    </message>
    <message>
        <source>There is nothing to print.</source>
        <translation>Печатать нечего.</translation>
    </message>
    <message>
        <source>A sheet has only %1 labels of this size.</source>
        <translation>Этикеток такого размера на листе только %1.</translation>
    </message>
    <message>
        <source>A printed list holds at most %1 rows.</source>
        <translation>В печатном списке может быть не более %1 строк.</translation>
    </message>
    <message>
        <source>Choose one owner or one month, or export the list.</source>
        <translation>Выберите одного владельца или один месяц либо выгрузите список в файл.</translation>
    </message>
    <message>
        <source>The unfinished batch is damaged.</source>
        <translation>Данные незавершённой партии повреждены.</translation>
    </message>
    <message>
        <source>Drop it to begin another.</source>
        <translation>Удалите её, чтобы начать другую.</translation>
    </message>
    <message>
        <source>The history has this verification already.</source>
        <translation>Эта поверка уже есть в истории.</translation>
    </message>
    <message>
        <source>A protocol is never removed.</source>
        <translation>Протокол удалить нельзя.</translation>
    </message>
    <message>
        <source>The instrument is no longer in the inventory.</source>
        <translation>Этого прибора больше нет в перечне.</translation>
    </message>
    <message>
        <source>%1 is in the inventory already.</source>
        <translation>%1 уже есть в перечне.</translation>
    </message>
    <message>
        <source>The instrument has protocols, so it stays in the inventory.</source>
        <translation>У прибора есть протоколы, поэтому он остаётся в перечне.</translation>
    </message>
    <message>
        <source>Mark it as written off instead.</source>
        <translation>Отметьте его как списанный.</translation>
    </message>
    <message>
        <source>Give the person&apos;s name.</source>
        <translation>Укажите ФИО сотрудника.</translation>
    </message>
    <message>
        <source>The method &quot;%1&quot; comes with Etalon and cannot be changed.</source>
        <translation>Методика «%1» поставляется с Etalon, её нельзя изменить.</translation>
    </message>
    <message>
        <source>Give your copy another short name.</source>
        <translation>Дайте своей копии другое краткое имя.</translation>
    </message>
    <message>
        <source>The laboratory has no method &quot;%1&quot; of its own.</source>
        <translation>У лаборатории нет собственной методики «%1».</translation>
    </message>
    <message>
        <source>Record %1 has this number already.</source>
        <translation>Этот номер уже есть у протокола %1.</translation>
    </message>
    <message>
        <source>Demo verifier</source>
        <translation>Учебный поверитель</translation>
    </message>
    <message>
        <source>Demo head of laboratory</source>
        <translation>Учебный начальник лаборатории</translation>
    </message>
    <message>
        <source>Demo calibrator</source>
        <translation>Учебный калибратор</translation>
    </message>
    <message>
        <source>Demo pressure standard</source>
        <translation>Учебный эталон давления</translation>
    </message>
    <message>
        <source>Demo thermometer</source>
        <translation>Учебный термометр</translation>
    </message>
    <message>
        <source>Demo boiler house</source>
        <translation>Учебная котельная</translation>
    </message>
    <message>
        <source>Demo water works</source>
        <translation>Учебный водозабор</translation>
    </message>
    <message>
        <source>An invented address</source>
        <translation>Вымышленный адрес</translation>
    </message>
    <message>
        <source>Pressure gauge</source>
        <translation>Манометр</translation>
    </message>
    <message>
        <source>Another laboratory</source>
        <translation>Другая лаборатория</translation>
    </message>
    <message>
        <source>Resistance thermometer</source>
        <translation>Термопреобразователь сопротивления</translation>
    </message>
    <message>
        <source>Pressure transmitter</source>
        <translation>Преобразователь давления</translation>
    </message>
    <message>
        <source>Pressure switch</source>
        <translation>Реле давления</translation>
    </message>
    <message>
        <source>Demo laboratory. All its data are invented</source>
        <translation>Учебная лаборатория. Все данные вымышлены</translation>
    </message>
    <message>
        <source>A connected instrument needs --link and --device.</source>
        <translation>Для подключённого прибора нужны --link и --device.</translation>
    </message>
    <message>
        <source>The project has had no batch yet.</source>
        <translation>В проекте ещё не было партий.</translation>
    </message>
    <message>
        <source>Give the serial numbers of the instruments.</source>
        <translation>Укажите заводские номера приборов.</translation>
    </message>
    <message>
        <source>The project has no unfinished batch.</source>
        <translation>В проекте нет незавершённой партии.</translation>
    </message>
    <message>
        <source>The project has an unfinished batch.</source>
        <translation>В проекте есть незавершённая партия.</translation>
    </message>
    <message>
        <source>Add --resume to go on with it, or --drop to drop it.</source>
        <translation>Добавьте --resume, чтобы продолжить её, или --drop, чтобы удалить.</translation>
    </message>
    <message>
        <source>No instrument of the batch is connected.</source>
        <translation>В партии нет подключённых приборов.</translation>
    </message>
    <message>
        <source>Name a connected one as SERIAL@ADDRESS.</source>
        <translation>Подключённый прибор указывают как НОМЕР@АДРЕС.</translation>
    </message>
    <message>
        <source>Give --method and --range, or --same for the set-up of the last batch.</source>
        <translation>Укажите --method и --range либо --same, чтобы взять настройки прошлой партии.</translation>
    </message>
    <message>
        <source>Save the list as CSV or XLSX</source>
        <translation>Сохранить список в CSV или XLSX</translation>
    </message>
    <message>
        <source>Save the list for printing</source>
        <translation>Сохранить список для печати</translation>
    </message>
    <message>
        <source>Words that must all occur</source>
        <translation>Слова, которые должны встретиться все</translation>
    </message>
    <message>
        <source>Only those of this owner</source>
        <translation>Только приборы этого владельца</translation>
    </message>
    <message>
        <source>List the laboratory&apos;s instruments</source>
        <translation>Вывести перечень приборов лаборатории</translation>
    </message>
    <message>
        <source>List at most this many</source>
        <translation>Вывести не больше стольких</translation>
    </message>
    <message>
        <source>The type, where the serial number is not enough</source>
        <translation>Тип, если заводского номера недостаточно</translation>
    </message>
    <message>
        <source>Add and update instruments from a table</source>
        <translation>Добавить и обновить приборы по таблице</translation>
    </message>
    <message>
        <source>CSV, XLSX or XLS</source>
        <translation>CSV, XLSX или XLS</translation>
    </message>
    <message>
        <source>How to read a date such as 03/04/2025</source>
        <translation>Как читать дату вида 03/04/2025</translation>
    </message>
    <message>
        <source>Import the other rows if some have mistakes</source>
        <translation>Импортировать остальные строки, если в некоторых ошибки</translation>
    </message>
    <message>
        <source>Save the inventory as a table</source>
        <translation>Сохранить перечень в таблицу</translation>
    </message>
    <message>
        <source>A row for each verification</source>
        <translation>По строке на каждую поверку</translation>
    </message>
    <message>
        <source>Show an instrument and its history</source>
        <translation>Показать прибор и его историю</translation>
    </message>
    <message>
        <source>Add or change an instrument</source>
        <translation>Добавить или изменить прибор</translation>
    </message>
    <message>
        <source>Columns of the table, such as owner=, interval= or verified=</source>
        <translation>Столбцы таблицы, например owner=, interval= или verified=</translation>
    </message>
    <message>
        <source>Remove an instrument that has no protocols</source>
        <translation>Удалить прибор, у которого нет протоколов</translation>
    </message>
    <message>
        <source>Show how its errors have moved, point by point</source>
        <translation>Показать, как менялась погрешность в каждой точке</translation>
    </message>
    <message>
        <source>List what is due, or make the year&apos;s schedule</source>
        <translation>Вывести сроки поверки или составить график на год</translation>
    </message>
    <message>
        <source>A year or a month: 2027 or 2027-03</source>
        <translation>Год или месяц: 2027 или 2027-03</translation>
    </message>
    <message>
        <source>With those that are overdue, unfit or not verified</source>
        <translation>Вместе с просроченными, непригодными и неповеренными</translation>
    </message>
    <message>
        <source>The standards that expire by then, or within a year</source>
        <translation>Эталоны, срок которых истекает к тому времени или в течение года</translation>
    </message>
    <message>
        <source>List every record that relied on a standard</source>
        <translation>Найти все протоколы, в которых применён эталон</translation>
    </message>
    <message>
        <source>Its serial number or its type</source>
        <translation>Его заводской номер или тип</translation>
    </message>
    <message>
        <source>The day on which it was last known to be good</source>
        <translation>День, когда он в последний раз был заведомо исправен</translation>
    </message>
    <message>
        <source>Make labels with a QR code</source>
        <translation>Сделать этикетки с QR-кодом</translation>
    </message>
    <message>
        <source>The numbers of records</source>
        <translation>Номера протоколов</translation>
    </message>
    <message>
        <source>Where to save them</source>
        <translation>Куда их сохранить</translation>
    </message>
    <message>
        <source>Width and height in millimetres; 70x37 unless given</source>
        <translation>Ширина и высота в миллиметрах; по умолчанию 70x37</translation>
    </message>
    <message>
        <source>A page for each label, for a label printer</source>
        <translation>По странице на этикетку, для принтера этикеток</translation>
    </message>
    <message>
        <source>Labels already used on the first sheet</source>
        <translation>Использовано этикеток на первом листе</translation>
    </message>
    <message>
        <source>List what was exported, or add the number that Arshin gave</source>
        <translation>Показать, что выгружено, или внести номер, выданный «Аршином»</translation>
    </message>
    <message>
        <source>The number of a record</source>
        <translation>Номер протокола</translation>
    </message>
    <message>
        <source>Its number in Arshin</source>
        <translation>Номер в «Аршине»</translation>
    </message>
    <message>
        <source>List the verifiers</source>
        <translation>Вывести список поверителей</translation>
    </message>
    <message>
        <source>Add or change a person</source>
        <translation>Добавить или изменить сотрудника</translation>
    </message>
    <message>
        <source>As protocols print it</source>
        <translation>Как в протоколах</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>Должность</translation>
    </message>
    <message>
        <source>May approve</source>
        <translation>Может утверждать</translation>
    </message>
    <message>
        <source>Remove a person</source>
        <translation>Удалить сотрудника</translation>
    </message>
    <message>
        <source>Approve records, or list those that wait</source>
        <translation>Утвердить протоколы или вывести ожидающие утверждения</translation>
    </message>
    <message>
        <source>Who approves</source>
        <translation>Кто утверждает</translation>
    </message>
    <message>
        <source>List the methods of verification</source>
        <translation>Вывести список методик поверки</translation>
    </message>
    <message>
        <source>Print a method as YAML</source>
        <translation>Вывести методику в YAML</translation>
    </message>
    <message>
        <source>Short name</source>
        <translation>Краткое имя</translation>
    </message>
    <message>
        <source>Save it to a file</source>
        <translation>Сохранить в файл</translation>
    </message>
    <message>
        <source>Add or replace a method of your own</source>
        <translation>Добавить или заменить свою методику</translation>
    </message>
    <message>
        <source>A method as YAML</source>
        <translation>Методика в YAML</translation>
    </message>
    <message>
        <source>Remove a method of your own</source>
        <translation>Удалить свою методику</translation>
    </message>
    <message>
        <source>Serial numbers; SERIAL@ADDRESS or @ADDRESS for a connected instrument</source>
        <translation>Заводские номера; для подключённого прибора НОМЕР@АДРЕС или @АДРЕС</translation>
    </message>
    <message>
        <source>Take what is not given from the last batch</source>
        <translation>Взять неуказанное из прошлой партии</translation>
    </message>
    <message>
        <source>The method&apos;s short name</source>
        <translation>Краткое имя методики</translation>
    </message>
    <message>
        <source>The accuracy or tolerance class</source>
        <translation>Класс точности или допуска</translation>
    </message>
    <message>
        <source>The range of the instruments</source>
        <translation>Диапазон приборов</translation>
    </message>
    <message>
        <source>The unit of the range</source>
        <translation>Единица диапазона</translation>
    </message>
    <message>
        <source>The finest step in which readings are taken</source>
        <translation>Наименьший шаг отсчёта показаний</translation>
    </message>
    <message>
        <source>Percents of the range, in place of the method&apos;s</source>
        <translation>Точки в процентах диапазона вместо точек методики</translation>
    </message>
    <message>
        <source>What is brought to each point</source>
        <translation>Что выставляют на каждую точку</translation>
    </message>
    <message>
        <source>Its temperature in °C, if not 0</source>
        <translation>Их температура в °C, если не 0</translation>
    </message>
    <message>
        <source>Where a switch should trip</source>
        <translation>Уставка срабатывания реле</translation>
    </message>
    <message>
        <source>Which way it trips</source>
        <translation>В какую сторону оно срабатывает</translation>
    </message>
    <message>
        <source>The least and the greatest dead band</source>
        <translation>Наименьшая и наибольшая зона возврата</translation>
    </message>
    <message>
        <source>The customer, if not each instrument&apos;s owner</source>
        <translation>Заказчик, если это не владелец каждого прибора</translation>
    </message>
    <message>
        <source>All have passed the inspection</source>
        <translation>Все приборы прошли осмотр</translation>
    </message>
    <message>
        <source>Calibration, not verification</source>
        <translation>Калибровка, а не поверка</translation>
    </message>
    <message>
        <source>A measured condition</source>
        <translation>Измеренное условие</translation>
    </message>
    <message>
        <source>A standard from the register</source>
        <translation>Эталон из реестра</translation>
    </message>
    <message>
        <source>The parameter that connected instruments are read by</source>
        <translation>Параметр, который читают у подключённых приборов</translation>
    </message>
    <message>
        <source>Verify one or several instruments by a method</source>
        <translation>Поверить один или несколько приборов по методике</translation>
    </message>
    <message>
        <source>The line of the connected instruments</source>
        <translation>Линия подключённых приборов</translation>
    </message>
    <message>
        <source>prompt, sim or the link of a SCPI source</source>
        <translation>prompt, sim или подключение задатчика SCPI</translation>
    </message>
    <message>
        <source>The file of the source&apos;s commands</source>
        <translation>Файл команд задатчика</translation>
    </message>
    <message>
        <source>Go on with the unfinished batch</source>
        <translation>Продолжить незавершённую партию</translation>
    </message>
    <message>
        <source>Drop the unfinished batch</source>
        <translation>Удалить незавершённую партию</translation>
    </message>
    <message>
        <source>Make a project with a small invented laboratory</source>
        <translation>Создать проект с небольшой вымышленной лабораторией</translation>
    </message>
    <message>
        <source>Save an exchange file to --out</source>
        <translation>Сохранить файл обмена в --out</translation>
    </message>
    <message>
        <source>The first day of a period for Arshin</source>
        <translation>Первый день периода для «Аршина»</translation>
    </message>
    <message>
        <source>Its last day</source>
        <translation>Его последний день</translation>
    </message>
    <message>
        <source>With the records that were exported before</source>
        <translation>Вместе с выгруженными ранее</translation>
    </message>
    <message>
        <source>Where the verification mark was put</source>
        <translation>Куда нанесён знак поверки</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not the number of a record.</source>
        <translation>«%1» — не номер протокола.</translation>
    </message>
    <message>
        <source>--from, --until, --again and --mark are for --format arshin.</source>
        <translation>--from, --until, --again и --mark относятся к --format arshin.</translation>
    </message>
    <message>
        <source>Give either the numbers of records or a period with --from and --until.</source>
        <translation>Укажите либо номера протоколов, либо период с помощью --from и --until.</translation>
    </message>
    <message>
        <source>Not exported</source>
        <translation>Не выгружен</translation>
    </message>
    <message>
        <source>An exchange file needs both --format and --out.</source>
        <translation>Для файла обмена нужны и --format, и --out.</translation>
    </message>
    <message>
        <source>Give the number that Arshin gave the record.</source>
        <translation>Укажите номер, присвоенный протоколу в «Аршине».</translation>
    </message>
    <message>
        <source>Add --type.</source>
        <translation>Добавьте --type.</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Ничего не импортировано.</translation>
    </message>
    <message>
        <source>Mend these rows, or add --skip-bad to import the others.</source>
        <translation>Исправьте эти строки или добавьте --skip-bad, чтобы импортировать остальные.</translation>
    </message>
    <message>
        <source>Give the numbers of the records.</source>
        <translation>Укажите номера протоколов.</translation>
    </message>
    <message>
        <source>Neither the register nor any record names the standard &quot;%1&quot;.</source>
        <translation>Эталона «%1» нет ни в реестре, ни в протоколах.</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Вручную</translation>
    </message>
    <message>
        <source>Or type the link of a SCPI source, such as scpi://HOST:5025.</source>
        <translation>Или введите подключение задатчика SCPI, например scpi://HOST:5025.</translation>
    </message>
    <message>
        <source>A simulated source can only feed a simulated instrument.</source>
        <translation>Имитатор задатчика работает только с имитатором прибора.</translation>
    </message>
    <message>
        <source>Connected instrument</source>
        <translation>Подключённый прибор</translation>
    </message>
    <message>
        <source>The one that it reports</source>
        <translation>Считать из прибора</translation>
    </message>
    <message>
        <source>Add the instrument to a line first.</source>
        <translation>Сначала добавьте прибор на линию.</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Срабатывание</translation>
    </message>
    <message>
        <source>Resets</source>
        <translation>Возврат</translation>
    </message>
    <message>
        <source>The hysteresis exceeds its limit.</source>
        <translation>Вариация превышает допускаемую.</translation>
    </message>
    <message>
        <source>Begin</source>
        <translation>Начать</translation>
    </message>
    <message>
        <source>Change the set-up</source>
        <translation>Изменить настройки</translation>
    </message>
    <message>
        <source>Add a connected one…</source>
        <translation>Добавить подключённый…</translation>
    </message>
    <message>
        <source>Labels…</source>
        <translation>Этикетки…</translation>
    </message>
    <message>
        <source>Drop the batch…</source>
        <translation>Удалить партию…</translation>
    </message>
    <message>
        <source>Drop the batch? Its readings are lost.</source>
        <translation>Удалить партию? Снятые показания будут потеряны.</translation>
    </message>
    <message>
        <source>The protocols will not be valid.</source>
        <translation>Протоколы будут недействительны.</translation>
    </message>
    <message>
        <source>Which instruments are on the bench?</source>
        <translation>Какие приборы на стенде?</translation>
    </message>
    <message>
        <source>The batch is not finished</source>
        <translation>Партия не завершена</translation>
    </message>
    <message>
        <source>Next unit, same set-up</source>
        <translation>Следующий прибор с теми же настройками</translation>
    </message>
    <message>
        <source>Press Enter after each number, and once more to begin measuring. &lt; takes back the last one.</source>
        <translation>Нажимайте Enter после каждого номера и ещё раз, чтобы начать измерения. &lt; отменяет последний номер.</translation>
    </message>
    <message>
        <source>The readings so far are kept.</source>
        <translation>Снятые показания сохранены.</translation>
    </message>
    <message>
        <source>The protocols are stored. Double-click a row to open one.</source>
        <translation>Протоколы сохранены. Чтобы открыть протокол, дважды щёлкните строку.</translation>
    </message>
    <message>
        <source>the standard, and read the gauge</source>
        <translation>по эталону, отсчёт по прибору</translation>
    </message>
    <message>
        <source>the pointer, and read the standard</source>
        <translation>по стрелке, отсчёт по эталону</translation>
    </message>
    <message>
        <source>on the way up</source>
        <translation>при повышении</translation>
    </message>
    <message>
        <source>on the way down</source>
        <translation>при понижении</translation>
    </message>
    <message>
        <source>From the inventory</source>
        <translation>Из перечня</translation>
    </message>
    <message>
        <source>Each instrument&apos;s owner</source>
        <translation>Владелец каждого прибора</translation>
    </message>
    <message>
        <source>All pass the inspection, except those that I reject</source>
        <translation>Осмотр пройден всеми, кроме забракованных</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Методика</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Класс</translation>
    </message>
    <message>
        <source>What is set</source>
        <translation>Задание точек</translation>
    </message>
    <message>
        <source>Set point</source>
        <translation>Уставка</translation>
    </message>
    <message>
        <source>Points, %</source>
        <translation>Точки, %</translation>
    </message>
    <message>
        <source>Dwell, s</source>
        <translation>Выдержка, с</translation>
    </message>
    <message>
        <source>Step of readings</source>
        <translation>Дискретность отсчёта</translation>
    </message>
    <message>
        <source>Standards</source>
        <translation>Эталоны</translation>
    </message>
    <message>
        <source>Choose a method.</source>
        <translation>Выберите методику.</translation>
    </message>
    <message>
        <source>Import the inventory</source>
        <translation>Импорт перечня</translation>
    </message>
    <message>
        <source>as the other dates show</source>
        <translation>как следует из других дат</translation>
    </message>
    <message>
        <source>3 April</source>
        <translation>3 апреля</translation>
    </message>
    <message>
        <source>4 March</source>
        <translation>4 марта</translation>
    </message>
    <message>
        <source>Leave out the rows that have mistakes</source>
        <translation>Пропустить строки с ошибками</translation>
    </message>
    <message>
        <source>Read 03/04/2025 as</source>
        <translation>Читать 03/04/2025</translation>
    </message>
    <message>
        <source>The file is still being read.</source>
        <translation>Файл ещё читается.</translation>
    </message>
    <message>
        <source>Instruments: %1. Duplicates: %2. Rows with mistakes: %3.</source>
        <translation>Приборов: %1. Повторов: %2. Строк с ошибками: %3.</translation>
    </message>
    <message>
        <source>Mend the rows that have mistakes, or choose to leave them out.</source>
        <translation>Исправьте строки с ошибками или отметьте, что их нужно пропустить.</translation>
    </message>
    <message>
        <source>Type register number</source>
        <translation>Номер в госреестре</translation>
    </message>
    <message>
        <source>Modification</source>
        <translation>Модификация</translation>
    </message>
    <message>
        <source>Year of manufacture</source>
        <translation>Год выпуска</translation>
    </message>
    <message>
        <source>Inventory number</source>
        <translation>Инвентарный номер</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Владелец</translation>
    </message>
    <message>
        <source>Owner&apos;s address</source>
        <translation>Адрес владельца</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Место</translation>
    </message>
    <message>
        <source>Interval, months</source>
        <translation>Интервал, мес.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>Verification made elsewhere</source>
        <translation>Сторонняя поверка</translation>
    </message>
    <message>
        <source>by its interval, if left empty</source>
        <translation>по интервалу, если не указано</translation>
    </message>
    <message>
        <source>Export the list</source>
        <translation>Выгрузка списка</translation>
    </message>
    <message>
        <source>The last of each instrument</source>
        <translation>Последняя у каждого прибора</translation>
    </message>
    <message>
        <source>All, a row for each</source>
        <translation>Все, по строке на каждую</translation>
    </message>
    <message>
        <source>Verifications</source>
        <translation>Поверки</translation>
    </message>
    <message>
        <source>In the inventory: %1. %2</source>
        <translation>В перечне: %1. %2</translation>
    </message>
    <message>
        <source>Inv. No.</source>
        <translation>Инв. №</translation>
    </message>
    <message>
        <source>Instruments: %1</source>
        <translation>Приборов: %1</translation>
    </message>
    <message>
        <source>The inventory is empty. Import a table with the columns Type and Serial number, or add instruments one by one. A valid protocol adds its instrument by itself.</source>
        <translation>Перечень пуст. Импортируйте таблицу со столбцами «Тип» и «Заводской номер» или добавляйте приборы по одному. Действительный протокол добавляет свой прибор сам.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Добавить…</translation>
    </message>
    <message>
        <source>Add one made elsewhere…</source>
        <translation>Внести стороннюю поверку…</translation>
    </message>
    <message>
        <source>Remove it…</source>
        <translation>Удалить поверку…</translation>
    </message>
    <message>
        <source>Drift…</source>
        <translation>Дрейф…</translation>
    </message>
    <message>
        <source>Record %1</source>
        <translation>Протокол %1</translation>
    </message>
    <message>
        <source>Remove %1 from the inventory?</source>
        <translation>Удалить %1 из перечня?</translation>
    </message>
    <message>
        <source>Remove this verification from the history?</source>
        <translation>Удалить эту поверку из истории?</translation>
    </message>
    <message>
        <source>The instrument has no issued protocol with points.</source>
        <translation>У прибора нет выданных протоколов с точками.</translation>
    </message>
    <message>
        <source>Inventory</source>
        <translation>Перечень СИ</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Партия</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>График поверки</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Методики</translation>
    </message>
    <message>
        <source>Staff</source>
        <translation>Сотрудники</translation>
    </message>
    <message>
        <source>Open the demo laboratory</source>
        <translation>Открыть учебную лабораторию</translation>
    </message>
    <message>
        <source>Name, cipher and approval…</source>
        <translation>Реквизиты лаборатории…</translation>
    </message>
    <message>
        <source>Spreadsheets (*.xlsx *.csv)</source>
        <translation>Электронные таблицы (*.xlsx *.csv)</translation>
    </message>
    <message>
        <source>Print the list</source>
        <translation>Печать списка</translation>
    </message>
    <message>
        <source>Up and then down</source>
        <translation>Прямой и обратный ход</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Датчики</translation>
    </message>
    <message>
        <source>% of span</source>
        <translation>% диапазона</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Условие</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Общее</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>Limits of error</source>
        <translation>Пределы погрешности</translation>
    </message>
    <message>
        <source>Conditions and inspection</source>
        <translation>Условия и осмотр</translation>
    </message>
    <message>
        <source>It rests on</source>
        <translation>Основание</translation>
    </message>
    <message>
        <source>The instrument</source>
        <translation>Прибор</translation>
    </message>
    <message>
        <source>The standard must be</source>
        <translation>Требования к эталону</translation>
    </message>
    <message>
        <source>Limit over the standard&apos;s error, at least</source>
        <translation>Отношение предела к погрешности эталона, не менее</translation>
    </message>
    <message>
        <source>Hysteresis, in limits of error</source>
        <translation>Вариация, в долях предела погрешности</translation>
    </message>
    <message>
        <source>not judged, if left empty</source>
        <translation>не оценивается, если не указана</translation>
    </message>
    <message>
        <source>Cycles of a switch</source>
        <translation>Число циклов (для реле)</translation>
    </message>
    <message>
        <source>A class has either a percentage of the span, or a row for each sub-range, where the limit is a + b·|x| in the unit of the method. To remove a row, empty it.</source>
        <translation>У класса либо процент диапазона, либо по строке на каждый поддиапазон, где предел равен a + b·|x| в единицах методики. Чтобы удалить строку, очистите её.</translation>
    </message>
    <message>
        <source>The inspection, an item to a line:</source>
        <translation>Пункты осмотра, по одному в строке:</translation>
    </message>
    <message>
        <source>A condition has no name.</source>
        <translation>У условия нет названия.</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Источник</translation>
    </message>
    <message>
        <source>Make a copy…</source>
        <translation>Копировать…</translation>
    </message>
    <message>
        <source>Comes with Etalon</source>
        <translation>Поставляется с Etalon</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Своя</translation>
    </message>
    <message>
        <source>Whole year</source>
        <translation>Весь год</translation>
    </message>
    <message>
        <source>All owners</source>
        <translation>Все владельцы</translation>
    </message>
    <message>
        <source>With overdue</source>
        <translation>С просроченными</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Год</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Месяц</translation>
    </message>
    <message>
        <source>A standard has failed…</source>
        <translation>Эталон забракован…</translation>
    </message>
    <message>
        <source>Standards that expire by then, or within three months</source>
        <translation>Эталоны, срок поверки которых истекает к этому времени или в ближайшие три месяца</translation>
    </message>
    <message>
        <source>Last known to be good on</source>
        <translation>Дата, когда эталон был заведомо исправен</translation>
    </message>
    <message>
        <source>all records, if left empty</source>
        <translation>все протоколы, если не указано</translation>
    </message>
    <message>
        <source>Name the standard.</source>
        <translation>Укажите эталон.</translation>
    </message>
    <message>
        <source>Records exported: %1.</source>
        <translation>Выгружено протоколов: %1.</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Этикетки</translation>
    </message>
    <message>
        <source>A4 sheets</source>
        <translation>Листы A4</translation>
    </message>
    <message>
        <source>A label printer&apos;s roll</source>
        <translation>Рулон принтера этикеток</translation>
    </message>
    <message>
        <source>A printer</source>
        <translation>На принтер</translation>
    </message>
    <message>
        <source>A PDF file</source>
        <translation>В файл PDF</translation>
    </message>
    <message>
        <source>Width x height, mm</source>
        <translation>Ширина × высота, мм</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Бумага</translation>
    </message>
    <message>
        <source>Send to</source>
        <translation>Вывод</translation>
    </message>
    <message>
        <source>Approval</source>
        <translation>Утверждение</translation>
    </message>
    <message>
        <source>Protocols to approve: %1. Each gets its designation, and that cannot be taken back.</source>
        <translation>Протоколов к утверждению: %1. Каждый получит номер, и отменить это нельзя.</translation>
    </message>
    <message>
        <source>Export to Arshin</source>
        <translation>Выгрузка в «Аршин»</translation>
    </message>
    <message>
        <source>The chosen ones: %1</source>
        <translation>Выбранные: %1</translation>
    </message>
    <message>
        <source>All of a period</source>
        <translation>Все за период</translation>
    </message>
    <message>
        <source>on the instrument</source>
        <translation>на приборе</translation>
    </message>
    <message>
        <source>in its passport</source>
        <translation>в паспорте</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Даты</translation>
    </message>
    <message>
        <source>Verification mark</source>
        <translation>Знак поверки</translation>
    </message>
    <message>
        <source>exported %1</source>
        <translation>выгружен %1</translation>
    </message>
    <message>
        <source>All protocols</source>
        <translation>Все протоколы</translation>
    </message>
    <message>
        <source>Awaiting approval</source>
        <translation>Ожидают утверждения</translation>
    </message>
    <message>
        <source>Not yet exported to Arshin</source>
        <translation>Не выгружены в «Аршин»</translation>
    </message>
    <message>
        <source>Arshin</source>
        <translation>«Аршин»</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Открыть…</translation>
    </message>
    <message>
        <source>Approve…</source>
        <translation>Утвердить…</translation>
    </message>
    <message>
        <source>To Arshin…</source>
        <translation>В «Аршин»…</translation>
    </message>
    <message>
        <source>Number in Arshin…</source>
        <translation>Номер в «Аршине»…</translation>
    </message>
    <message>
        <source>Digital certificate…</source>
        <translation>Цифровой сертификат…</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>ФИО</translation>
    </message>
    <message>
        <source>Rights</source>
        <translation>Права</translation>
    </message>
    <message>
        <source>Remove %1 from the list? The protocols keep the name.</source>
        <translation>Удалить из списка: %1? В протоколах имя останется.</translation>
    </message>
    <message>
        <source>&amp;Inventory, batches and planning</source>
        <translation>Пе&amp;речень, партии и график</translation>
    </message>
    <message>
        <source>Open the &amp;demo laboratory</source>
        <translation>Открыть &amp;учебную лабораторию</translation>
    </message>
    <message>
        <source>An invented inventory with protocols, in a project of its own.</source>
        <translation>Вымышленный перечень с протоколами, в отдельном проекте.</translation>
    </message>
    <message>
        <source>The inventory has %1 under the method &quot;%2&quot;.</source>
        <translation>В перечне для %1 указана методика «%2».</translation>
    </message>
    <message>
        <source>Check the number, or change its entry.</source>
        <translation>Проверьте номер или измените запись в перечне.</translation>
    </message>
    <message>
        <source>Unit of measure</source>
        <translation>Единица измерения</translation>
    </message>
    <message>
        <source>Rows of reserved registers that are left out: %1.</source>
        <translation>Пропущено строк с резервными регистрами: %1.</translation>
    </message>
    <message>
        <source>The type of the instrument</source>
        <translation>Тип прибора</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Настройка</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Наблюдение</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Обслуживание</translation>
    </message>
    <message>
        <source>Step 1 of 3. Procedure and instrument</source>
        <translation>Шаг 1 из 3. Методика и прибор</translation>
    </message>
    <message>
        <source>Step 2 of 3. Conditions, inspection and standards</source>
        <translation>Шаг 2 из 3. Условия, осмотр и эталоны</translation>
    </message>
    <message>
        <source>Measure with no conclusion</source>
        <translation>Измерять без заключения</translation>
    </message>
    <message>
        <source>Everything conforms</source>
        <translation>Всё соответствует</translation>
    </message>
    <message>
        <source>Inspect the instrument, and mark each item.</source>
        <translation>Осмотрите прибор и отметьте каждый пункт осмотра.</translation>
    </message>
    <message>
        <source>Step 3 of 3. Measurements</source>
        <translation>Шаг 3 из 3. Измерения</translation>
    </message>
    <message>
        <source>The sheets &quot;%1&quot; and &quot;%2&quot; both hold numbers.</source>
        <translation>Числа есть и на листе «%1», и на листе «%2».</translation>
    </message>
    <message>
        <source>Copy the two columns that you want, and paste them.</source>
        <translation>Скопируйте нужные два столбца и вставьте их.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no effect on the type %2.</source>
        <translation>«%1» не действует для типа %2.</translation>
    </message>
    <message>
        <source>One character a register is for registers of 16 bits.</source>
        <translation>Один символ в регистре возможен только для 16-битных регистров.</translation>
    </message>
    <message>
        <source>A text takes 1 to %1 registers.</source>
        <translation>Длина текста в регистрах — от 1 до %1.</translation>
    </message>
    <message>
        <source>A formula that uses other rows needs them all in one request: read at most %1 values.</source>
        <translation>Формула ссылается на другие строки, поэтому все они должны читаться одним запросом. Наибольшее число значений: %1.</translation>
    </message>
    <message>
        <source>The formula uses &quot;%1&quot;, which is not among the values that are read.</source>
        <translation>В формуле есть «%1», но среди читаемых значений такого нет.</translation>
    </message>
    <message>
        <source>x is the value in the row, and r175 is the value at address 175, as in x * 10^r175.</source>
        <translation>x — значение в строке, r175 — значение по адресу 175, например x * 10^r175.</translation>
    </message>
    <message>
        <source>The formula gives no number for these values.</source>
        <translation>При этих значениях формула не даёт числа.</translation>
    </message>
    <message>
        <source>A value that a formula computes cannot be written.</source>
        <translation>Значение, вычисляемое по формуле, записать нельзя.</translation>
    </message>
    <message>
        <source>The value is raw × scale + offset</source>
        <translation>Значение = код × scale + offset</translation>
    </message>
    <message>
        <source>Added after scaling</source>
        <translation>Прибавляется после умножения</translation>
    </message>
    <message>
        <source>Over x, the value itself, and r175, the value at address 175</source>
        <translation>x — само значение, r175 — значение по адресу 175</translation>
    </message>
    <message>
        <source>Raw codes that mean no value, as in &quot;0x8000 0x7FFF&quot;</source>
        <translation>Коды «нет значения», например &quot;0x8000 0x7FFF&quot;</translation>
    </message>
    <message>
        <source>One character a register</source>
        <translation>Один символ в регистре</translation>
    </message>
    <message>
        <source>Of a datetime; &quot;Y M D h m s&quot; unless given</source>
        <translation>Порядок полей datetime; по умолчанию &quot;Y M D h m s&quot;</translation>
    </message>
    <message>
        <source>The fields of a datetime are BCD</source>
        <translation>Поля datetime записаны в BCD</translation>
    </message>
    <message>
        <source>The year from which a unixtime counts</source>
        <translation>Год, от которого отсчитывается unixtime</translation>
    </message>
    <message>
        <source>Import rows that were copied in a spreadsheet, with their header</source>
        <translation>Импортировать строки, скопированные из электронной таблицы вместе с заголовком</translation>
    </message>
    <message>
        <source>The value is raw × multiplier + offset.</source>
        <translation>Значение = код × множитель + смещение.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Смещение</translation>
    </message>
    <message>
        <source>Length in registers</source>
        <translation>Длина в регистрах</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Порядок полей</translation>
    </message>
    <message>
        <source>A word for each register, of the letters Y M D h m s, as in &quot;YM Dh ms&quot;. y is a year without its century, and - is skipped.</source>
        <translation>По слову на регистр из букв Y M D h m s, например «YM Dh ms». y — год без века, «-» — пропуск.</translation>
    </message>
    <message>
        <source>Seconds since the year</source>
        <translation>Секунды с начала года</translation>
    </message>
    <message>
        <source>Codes for &quot;no value&quot;</source>
        <translation>Коды «нет значения»</translation>
    </message>
    <message>
        <source>Raw codes such as 0x8000 or -1, with spaces between them.</source>
        <translation>Коды до масштабирования через пробел, например 0x8000 или -1.</translation>
    </message>
    <message>
        <source>Open a table…</source>
        <translation>Открыть таблицу…</translation>
    </message>
    <message>
        <source>Open a table of points</source>
        <translation>Открыть таблицу точек</translation>
    </message>
    <message>
        <source>The table is empty. Add points, or take two columns from a spreadsheet.</source>
        <translation>Таблица пуста. Добавьте точки или возьмите два столбца из электронной таблицы.</translation>
    </message>
    <message>
        <source>Write the polling address</source>
        <translation>Запись адреса опроса</translation>
    </message>
    <message>
        <source>Write the message</source>
        <translation>Запись сообщения</translation>
    </message>
    <message>
        <source>Write the tag, descriptor and date</source>
        <translation>Запись тега, дескриптора и даты</translation>
    </message>
    <message>
        <source>Write the final assembly number</source>
        <translation>Запись номера сборки</translation>
    </message>
    <message>
        <source>Write the long tag</source>
        <translation>Запись длинного тега</translation>
    </message>
    <message>
        <source>Write the damping</source>
        <translation>Запись времени демпфирования</translation>
    </message>
    <message>
        <source>Write the range</source>
        <translation>Запись диапазона</translation>
    </message>
    <message>
        <source>Take the present value for 20 mA</source>
        <translation>Текущее значение принято за 20 мА</translation>
    </message>
    <message>
        <source>Take the present value for 4 mA</source>
        <translation>Текущее значение принято за 4 мА</translation>
    </message>
    <message>
        <source>Clear the flag of changed configuration</source>
        <translation>Сброс признака изменения настроек</translation>
    </message>
    <message>
        <source>Fix the loop current</source>
        <translation>Фиксация тока в петле</translation>
    </message>
    <message>
        <source>Release the loop current</source>
        <translation>Снятие фиксации тока</translation>
    </message>
    <message>
        <source>Run the self-test</source>
        <translation>Самотестирование</translation>
    </message>
    <message>
        <source>Restart the instrument</source>
        <translation>Перезапуск прибора</translation>
    </message>
    <message>
        <source>Zero the sensor</source>
        <translation>Установка нуля сенсора</translation>
    </message>
    <message>
        <source>Write the unit</source>
        <translation>Запись единицы измерения</translation>
    </message>
    <message>
        <source>Trim 4 mA</source>
        <translation>Подстройка 4 мА</translation>
    </message>
    <message>
        <source>Trim 20 mA</source>
        <translation>Подстройка 20 мА</translation>
    </message>
    <message>
        <source>Write the transfer function</source>
        <translation>Запись функции преобразования</translation>
    </message>
    <message>
        <source>Map the variables</source>
        <translation>Назначение переменных</translation>
    </message>
    <message>
        <source>Write the number of preambles</source>
        <translation>Запись числа преамбул</translation>
    </message>
    <message>
        <source>Lock the instrument</source>
        <translation>Блокировка прибора</translation>
    </message>
    <message>
        <source>Unlock the instrument</source>
        <translation>Снятие блокировки</translation>
    </message>
    <message>
        <source>Make it signal</source>
        <translation>Включение сигнала на приборе</translation>
    </message>
    <message>
        <source>End the signal</source>
        <translation>Выключение сигнала на приборе</translation>
    </message>
    <message>
        <source>Force a variable</source>
        <translation>Принудительное задание величины</translation>
    </message>
    <message>
        <source>Release the variable</source>
        <translation>Снятие принудительного значения</translation>
    </message>
    <message>
        <source>Trim the sensor</source>
        <translation>Подстройка сенсора</translation>
    </message>
    <message>
        <source>Recall the factory&apos;s sensor trim</source>
        <translation>Возврат заводской подстройки сенсора</translation>
    </message>
    <message>
        <source>Choose what bursts carry</source>
        <translation>Выбор содержимого пакетов</translation>
    </message>
    <message>
        <source>Switch burst mode on</source>
        <translation>Включение пакетного режима</translation>
    </message>
    <message>
        <source>Switch burst mode off</source>
        <translation>Выключение пакетного режима</translation>
    </message>
    <message>
        <source>Read-only mode</source>
        <translation>Режим «только чтение»</translation>
    </message>
    <message>
        <source>Writing of parameters</source>
        <translation>Запись параметров</translation>
    </message>
    <message>
        <source>Restore of a configuration</source>
        <translation>Восстановление конфигурации</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Действие</translation>
    </message>
    <message>
        <source>The instrument at address %1 is a %2, not a %3.</source>
        <translation>По адресу %1 отвечает %2, а не %3.</translation>
    </message>
    <message>
        <source>Something answers at address %1, but not as a %2 does.</source>
        <translation>По адресу %1 есть прибор, но отвечает он не так, как %2.</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>зав. № %1</translation>
    </message>
    <message>
        <source>An instrument answers at address %1; its model cannot be checked.</source>
        <translation>По адресу %1 отвечает прибор; проверить его модель нельзя.</translation>
    </message>
    <message>
        <source>%1 answers at address %2.</source>
        <translation>По адресу %2 отвечает %1.</translation>
    </message>
    <message>
        <source>The line on %1 already has this name.</source>
        <translation>Так уже называется линия на %1.</translation>
    </message>
    <message>
        <source>%1 speaks %2, which cannot go through %3.</source>
        <translation>%1 работает по %2, а через %3 этот протокол не передаётся.</translation>
    </message>
    <message>
        <source>Choose the port and the protocol in that instrument&apos;s properties.</source>
        <translation>Выберите порт и протокол в свойствах этого прибора.</translation>
    </message>
    <message>
        <source>The project already has the line %1 on this port.</source>
        <translation>На этом порту в проекте уже есть линия «%1».</translation>
    </message>
    <message>
        <source>A line cannot move to or from the demo bench: simulated values would get into the history of real instruments.</source>
        <translation>Линию нельзя перенести на демостенд или с него: имитированные значения попали бы в историю настоящих приборов.</translation>
    </message>
    <message>
        <source>The network port is given twice: as %1 and as %2.</source>
        <translation>Сетевой порт указан дважды: %1 и %2.</translation>
    </message>
    <message>
        <source>The network port must be a number from 1 to 65535.</source>
        <translation>Сетевой порт должен быть числом от 1 до 65535.</translation>
    </message>
    <message>
        <source>Test the connection</source>
        <translation>Проверить связь</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Calling the instrument…</source>
        <translation>Проверка связи с прибором…</translation>
    </message>
    <message>
        <source>Add anyway</source>
        <translation>Всё равно добавить</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 и ещё %2</translation>
    </message>
    <message>
        <source>The unwritten edits of these will be lost: %1.</source>
        <translation>Будут потеряны незаписанные изменения: %1.</translation>
    </message>
    <message>
        <source>Move the line %1</source>
        <translation>Перенос линии «%1»</translation>
    </message>
    <message>
        <source>Swap the ports of the two lines</source>
        <translation>Поменять линии портами</translation>
    </message>
    <message>
        <source>Join the two lines into one</source>
        <translation>Объединить две линии в одну</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Что сделать</translation>
    </message>
    <message>
        <source>The line takes its instruments along, with their archive, snapshots and protocols.</source>
        <translation>Линия переносится вместе с приборами, их архивом, снимками настроек и протоколами.</translation>
    </message>
    <message>
        <source>Rename the line %1</source>
        <translation>Переименование линии «%1»</translation>
    </message>
    <message>
        <source>Line name</source>
        <translation>Название линии</translation>
    </message>
    <message>
        <source>A line without a name is called by its port.</source>
        <translation>Линия без названия обозначается своим портом.</translation>
    </message>
    <message>
        <source>Test of the line %1</source>
        <translation>Проверка линии «%1»</translation>
    </message>
    <message>
        <source>Remove the line %1 from the project?</source>
        <translation>Удалить линию «%1» из проекта?</translation>
    </message>
    <message>
        <source>Its instruments go with it: %1. Their protocols and their archive stay.</source>
        <translation>Вместе с ней будут удалены приборы: %1. Их протоколы и архив сохранятся.</translation>
    </message>
    <message>
        <source>Line settings</source>
        <translation>Параметры связи</translation>
    </message>
    <message>
        <source>Test again</source>
        <translation>Проверить ещё раз</translation>
    </message>
    <message>
        <source>The port opens. The line has no instruments to call: scan it.</source>
        <translation>Порт открывается. Приборов на линии пока нет: выполните поиск.</translation>
    </message>
    <message>
        <source>The port opens. Instruments that answer as they should: %1 of %2.</source>
        <translation>Порт открывается. Приборов, отвечающих исправно: %1 из %2.</translation>
    </message>
    <message>
        <source>instruments: %1</source>
        <translation>приборов: %1</translation>
    </message>
    <message>
        <source>Li&amp;ne</source>
        <translation>&amp;Линия</translation>
    </message>
    <message>
        <source>&amp;Test the line…</source>
        <translation>Про&amp;верить линию…</translation>
    </message>
    <message>
        <source>Test…</source>
        <translation>Проверить…</translation>
    </message>
    <message>
        <source>Re&amp;name the line…</source>
        <translation>Пере&amp;именовать линию…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Переименовать…</translation>
    </message>
    <message>
        <source>&amp;Move the line to another port…</source>
        <translation>Пере&amp;нести линию на другой порт…</translation>
    </message>
    <message>
        <source>Change the port…</source>
        <translation>Сменить порт…</translation>
    </message>
    <message>
        <source>&amp;Remove the line…</source>
        <translation>&amp;Удалить линию…</translation>
    </message>
    <message>
        <source>These instruments have edits that are not written: %1.</source>
        <translation>Есть изменения, не записанные в приборы: %1.</translation>
    </message>
    <message>
        <source>Range and accuracy</source>
        <translation>Диапазон и погрешность</translation>
    </message>
    <message>
        <source>Picture %1</source>
        <translation>Рисунок %1</translation>
    </message>
    <message>
        <source>%1: yours is &quot;%2&quot;, the book has &quot;%3&quot;.</source>
        <translation>%1: у вас «%2», в базе «%3».</translation>
    </message>
    <message>
        <source>Nothing was changed. Make your change again on what the book has now.</source>
        <translation>Ничего не изменено. Повторите правку с учётом того, что сейчас в базе.</translation>
    </message>
    <message>
        <source>The book has &quot;%1&quot; already.</source>
        <translation>В базе уже есть «%1».</translation>
    </message>
    <message>
        <source>Somebody else has changed &quot;%1&quot; in the meantime.</source>
        <translation>Пока вы вносили правки, «%1» изменил кто-то другой.</translation>
    </message>
    <message>
        <source>Somebody else has removed &quot;%1&quot; in the meantime.</source>
        <translation>Пока вы вносили правки, «%1» удалил кто-то другой.</translation>
    </message>
    <message>
        <source>(removed)</source>
        <translation>(удалено)</translation>
    </message>
    <message>
        <source>The file as it was before your edit: keep what others have changed since</source>
        <translation>Файл до вашей правки: сохранить то, что с тех пор изменили другие</translation>
    </message>
    <message>
        <source>%1 and %2 are not the same method.</source>
        <translation>В файлах %1 и %2 разные методики.</translation>
    </message>
    <message>
        <source>When you began</source>
        <translation>Было до правки</translation>
    </message>
    <message>
        <source>Your version</source>
        <translation>Ваш вариант</translation>
    </message>
    <message>
        <source>In the book now</source>
        <translation>Сейчас в базе</translation>
    </message>
    <message>
        <source>Two versions</source>
        <translation>Два варианта</translation>
    </message>
    <message>
        <source>Choose the version to keep.</source>
        <translation>Выберите, какой вариант оставить.</translation>
    </message>
    <message>
        <source>Keep the changes of both</source>
        <translation>Сохранить обе правки</translation>
    </message>
    <message>
        <source>Remove it all the same</source>
        <translation>Всё равно удалить</translation>
    </message>
    <message>
        <source>Keep mine</source>
        <translation>Оставить мой</translation>
    </message>
    <message>
        <source>Keep the book&apos;s</source>
        <translation>Оставить тот, что в базе</translation>
    </message>
    <message>
        <source>Your changes are not saved yet.</source>
        <translation>Ваши изменения пока не сохранены.</translation>
    </message>
    <message>
        <source>Waits for the server</source>
        <translation>Ожидает отправки на сервер</translation>
    </message>
    <message>
        <source>The protocol waits for the server and has no number yet: %1</source>
        <translation>Протокол ожидает отправки на сервер и пока не имеет номера: %1</translation>
    </message>
    <message>
        <source>The points measured as found are kept as an incomplete protocol, which waits for the server.</source>
        <translation>Точки, измеренные до подстройки, сохранены как незавершённый протокол; он ожидает отправки на сервер.</translation>
    </message>
    <message>
        <source>&amp;Leave the demo</source>
        <translation>&amp;Вернуться в свой проект</translation>
    </message>
    <message>
        <source>Simulated instruments in a project of their own: try everything with no hardware.</source>
        <translation>Имитаторы приборов в отдельном проекте: всё можно попробовать без оборудования.</translation>
    </message>
    <message>
        <source>Demo laboratory</source>
        <translation>Учебная лаборатория</translation>
    </message>
    <message>
        <source>Real instruments belong in a project of your own, and this is the demo: %1.</source>
        <translation>Это демонстрационный проект. Настоящие приборы следует добавлять в свой проект: %1.</translation>
    </message>
    <message>
        <source>The demo is a project of its own. While it is open, these instruments are neither polled nor recorded: %1.</source>
        <translation>Демонстрация открывается как отдельный проект. На это время остановятся опрос и архивирование приборов: %1.</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Открыть демонстрацию</translation>
    </message>
    <message>
        <source>What was changed</source>
        <translation>Что изменено</translation>
    </message>
    <message>
        <source>Another model</source>
        <translation>Другая модель</translation>
    </message>
    <message>
        <source>Above the limit</source>
        <translation>Выше границы</translation>
    </message>
    <message>
        <source>%1: the high limit is %2.</source>
        <translation>%1: выше границы %2.</translation>
    </message>
    <message>
        <source>Below the limit</source>
        <translation>Ниже границы</translation>
    </message>
    <message>
        <source>%1: the low limit is %2.</source>
        <translation>%1: ниже границы %2.</translation>
    </message>
    <message>
        <source>Limits not checked</source>
        <translation>Границы не проверяются</translation>
    </message>
    <message>
        <source>%1: its limits were set in another unit.</source>
        <translation>%1: границы заданы в других единицах.</translation>
    </message>
    <message>
        <source>It has failed a simulated verification.</source>
        <translation>Прибор не прошёл поверку на имитаторе.</translation>
    </message>
    <message>
        <source>It has failed a verification.</source>
        <translation>Прибор не прошёл поверку.</translation>
    </message>
    <message>
        <source>Verification overdue</source>
        <translation>Срок поверки истёк</translation>
    </message>
    <message>
        <source>It was valid until %1.</source>
        <translation>Поверка действовала до %1.</translation>
    </message>
    <message>
        <source>Unfinished job</source>
        <translation>Операция не завершена</translation>
    </message>
    <message>
        <source>Doubtful value</source>
        <translation>Сомнительное значение</translation>
    </message>
    <message>
        <source>Not written: %1</source>
        <translation>Не записано: %1</translation>
    </message>
    <message>
        <source>The instrument still has the old values of the edited parameters.</source>
        <translation>В приборе пока прежние значения изменённых параметров.</translation>
    </message>
    <message>
        <source>%1 s left</source>
        <translation>ещё %1 с</translation>
    </message>
    <message>
        <source>%1 min left</source>
        <translation>ещё %1 мин</translation>
    </message>
    <message>
        <source>%1 h left</source>
        <translation>ещё %1 ч</translation>
    </message>
    <message>
        <source>will have no unit</source>
        <translation>будет без единиц</translation>
    </message>
    <message>
        <source>will be in %1</source>
        <translation>будет в %1</translation>
    </message>
    <message>
        <source>scanning</source>
        <translation>поиск</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Содержание</translation>
    </message>
    <message>
        <source>In files and on the command line: %1</source>
        <translation>В файлах и в командной строке: %1</translation>
    </message>
    <message>
        <source>%1 = %2: Written and read back</source>
        <translation>В параметр «%1» записано значение «%2», контрольное чтение его подтвердило.</translation>
    </message>
    <message>
        <source>%1 = %2: %3</source>
        <translation>Запись значения «%2» в параметр «%1». %3</translation>
    </message>
    <message>
        <source>This write changed no setting whose old value is known.</source>
        <translation>При этой записи не менялись настройки, прежние значения которых известны.</translation>
    </message>
    <message>
        <source>The project has no snapshot with this old value of %1.</source>
        <translation>В проекте нет снимка настроек с этим прежним значением параметра %1.</translation>
    </message>
    <message>
        <source>Put back the whole write, or type the value in.</source>
        <translation>Верните все значения этой записи или введите значение вручную.</translation>
    </message>
    <message>
        <source>This is another unit: the write went to No. %1, and this is No. %2.</source>
        <translation>Подключён другой экземпляр: запись была в прибор № %1, а это прибор № %2.</translation>
    </message>
    <message>
        <source>The old value of %1 meant %2, but with the present settings it would mean %3.</source>
        <translation>Прежнее значение параметра %1 означало %2, а при текущих настройках будет означать %3.</translation>
    </message>
    <message>
        <source>Put back the later change first, or restore a snapshot.</source>
        <translation>Сначала верните более позднее изменение или восстановите настройки из снимка.</translation>
    </message>
    <message>
        <source>The write went to a simulator, and this instrument does not say that it is one.</source>
        <translation>Запись выполнялась в имитатор, а сейчас подключён, судя по ответу, настоящий прибор.</translation>
    </message>
    <message>
        <source>%1 has changed since: %2 was written, and the instrument now holds %3.</source>
        <translation>Параметр %1 с тех пор изменился: было записано %2, а сейчас в приборе %3.</translation>
    </message>
    <message>
        <source>The project has no snapshot from before this change.</source>
        <translation>В проекте нет снимка настроек, сделанного до этого изменения.</translation>
    </message>
    <message>
        <source>Put back this value…</source>
        <translation>Вернуть это значение…</translation>
    </message>
    <message>
        <source>Put back the whole write…</source>
        <translation>Вернуть все значения записи…</translation>
    </message>
    <message>
        <source>All the values that were written together with this one.</source>
        <translation>Все значения, записанные вместе с этим.</translation>
    </message>
    <message>
        <source>This value was not written, so there is nothing to put back.</source>
        <translation>Это значение не было записано, возвращать нечего.</translation>
    </message>
    <message>
        <source>Only a change to one of the project&apos;s instruments can be put back.</source>
        <translation>Вернуть можно только значение прибора, который есть в проекте.</translation>
    </message>
    <message>
        <source>Only a setting can be put back. A command or a live value cannot.</source>
        <translation>Вернуть можно только настройку, но не команду и не текущее значение.</translation>
    </message>
    <message>
        <source>Restore &quot;%1&quot;…</source>
        <translation>Восстановить «%1»…</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Восстановить…</translation>
    </message>
    <message>
        <source>Choose a file or a snapshot</source>
        <translation>Выберите файл или снимок</translation>
    </message>
    <message>
        <source>Choose a backup file or a snapshot to compare with or to restore.</source>
        <translation>Чтобы сравнить или восстановить настройки, выберите резервную копию или снимок.</translation>
    </message>
    <message>
        <source>Put back…</source>
        <translation>Вернуть…</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Скрыть</translation>
    </message>
    <message>
        <source>Written and read back at %1. %2</source>
        <translation>Записано и проверено чтением в %1. %2</translation>
    </message>
    <message>
        <source>Sent at %1, and not all of it could be read back. %2</source>
        <translation>Отправлено в %1, не всё можно проверить чтением. %2</translation>
    </message>
    <message>
        <source>The values come from: %1</source>
        <translation>Источник значений: %1</translation>
    </message>
    <message>
        <source>The values go back to what they were before the write of %1.</source>
        <translation>Будут возвращены значения, которые были до записи от %1.</translation>
    </message>
    <message>
        <source>Put back the old values</source>
        <translation>Возврат прежних значений</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Вернуть</translation>
    </message>
    <message>
        <source>%1 does not apply with the instrument&apos;s present settings, and is hidden.</source>
        <translation>Параметр %1 при текущих настройках прибора не действует и поэтому скрыт.</translation>
    </message>
    <message>
        <source>To edit a value, double-click it or click in the column &quot;New value&quot;. Nothing reaches the instrument until you write the changes.</source>
        <translation>Чтобы изменить значение, щёлкните по нему дважды или щёлкните в столбце «Новое значение». В прибор изменения попадут только после записи.</translation>
    </message>
    <message>
        <source>Record %1 is the work of %2, so only they or an approver may correct it.</source>
        <translation>Исполнитель протокола %1 — %2; исправить его может только исполнитель или утверждающий.</translation>
    </message>
    <message>
        <source>On a server, a correction cannot name another verifier.</source>
        <translation>На сервере исправление не может указывать другого поверителя.</translation>
    </message>
    <message>
        <source>The account %1 belongs to %2.</source>
        <translation>Учётная запись %1 уже занята: %2.</translation>
    </message>
    <message>
        <source>The server has records already, and those of the project would need the same numbers.</source>
        <translation>На сервере уже есть протоколы, и их номера совпали бы с номерами протоколов проекта.</translation>
    </message>
    <message>
        <source>The server has an inventory already.</source>
        <translation>На сервере уже есть перечень СИ.</translation>
    </message>
    <message>
        <source>The server has standards already.</source>
        <translation>На сервере уже есть эталоны.</translation>
    </message>
    <message>
        <source>The server has methods already.</source>
        <translation>На сервере уже есть методики.</translation>
    </message>
    <message>
        <source>The server has other particulars of the laboratory.</source>
        <translation>На сервере другие реквизиты лаборатории.</translation>
    </message>
    <message>
        <source>Nothing was moved.</source>
        <translation>Ничего не перенесено.</translation>
    </message>
    <message>
        <source>Keep this project for its old records, and import its lists from tables.</source>
        <translation>Сохраните этот проект ради прежних протоколов, а его списки импортируйте из таблиц.</translation>
    </message>
    <message>
        <source>The server&apos;s address must have the form postgresql://USER@HOST:PORT/DATABASE.</source>
        <translation>Адрес сервера должен иметь вид postgresql://ПОЛЬЗОВАТЕЛЬ@УЗЕЛ:ПОРТ/БАЗА.</translation>
    </message>
    <message>
        <source>The server&apos;s port must be from 1 to 65535.</source>
        <translation>Порт сервера должен быть от 1 до 65535.</translation>
    </message>
    <message>
        <source>No role</source>
        <translation>Без роли</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Читатель</translation>
    </message>
    <message>
        <source>Verifier</source>
        <translation>Поверитель</translation>
    </message>
    <message>
        <source>Approver</source>
        <translation>Утверждающий</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Администратор</translation>
    </message>
    <message>
        <source>The connection to %1 has no TLS, so others on the network can read and change what is sent. Turn TLS on at the server, and add ?sslmode=verify-full to the address.</source>
        <translation>Соединение с %1 не защищено TLS: передаваемые данные могут прочитать и изменить другие пользователи сети. Включите TLS на сервере и добавьте к адресу ?sslmode=verify-full.</translation>
    </message>
    <message>
        <source>It is not known whether the change was stored.</source>
        <translation>Неизвестно, сохранено ли изменение.</translation>
    </message>
    <message>
        <source>The server has PostgreSQL %1, and Etalon needs %2 or later.</source>
        <translation>На сервере PostgreSQL %1, а для Etalon нужна версия %2 или новее.</translation>
    </message>
    <message>
        <source>The book on %1 was made by a newer Etalon.</source>
        <translation>База на %1 создана более новой версией Etalon.</translation>
    </message>
    <message>
        <source>Upgrade Etalon on this computer.</source>
        <translation>Обновите Etalon на этом компьютере.</translation>
    </message>
    <message>
        <source>The server %1 has no book that this Etalon can use.</source>
        <translation>На сервере %1 нет базы, с которой может работать эта версия Etalon.</translation>
    </message>
    <message>
        <source>Its administrator must run: etalon-cli server init.</source>
        <translation>Администратор должен выполнить: etalon-cli server init.</translation>
    </message>
    <message>
        <source>another bench has kept the book busy for too long</source>
        <translation>база слишком долго занята другим рабочим местом</translation>
    </message>
    <message>
        <source>The server does not allow this to your account: %1.</source>
        <translation>Сервер не разрешает это вашей учётной записи: %1.</translation>
    </message>
    <message>
        <source>Ask the administrator of the book.</source>
        <translation>Обратитесь к администратору базы.</translation>
    </message>
    <message>
        <source>Cannot use the server %1: %2.</source>
        <translation>Не удаётся работать с сервером %1: %2.</translation>
    </message>
    <message>
        <source>Cannot reach the server %1: %2.</source>
        <translation>Нет связи с сервером %1: %2.</translation>
    </message>
    <message>
        <source>Qt&apos;s driver for PostgreSQL is not installed.</source>
        <translation>Не установлен драйвер Qt для PostgreSQL.</translation>
    </message>
    <message>
        <source>On Debian, install the package libqt6sql6-psql.</source>
        <translation>В Debian установите пакет libqt6sql6-psql.</translation>
    </message>
    <message>
        <source>Only the password in the server&apos;s address may hold a semicolon.</source>
        <translation>Точка с запятой в адресе сервера допустима только в пароле.</translation>
    </message>
    <message>
        <source>Cannot log in to the server %1: %2.</source>
        <translation>Не удаётся войти на сервер %1: %2.</translation>
    </message>
    <message>
        <source>The database has the encoding %1, and the book needs UTF8.</source>
        <translation>Кодировка базы данных — %1, а нужна UTF8.</translation>
    </message>
    <message>
        <source>Create it with: createdb --encoding=UTF8 --template=template0.</source>
        <translation>Создайте её так: createdb --encoding=UTF8 --template=template0.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has neither a serial number nor a unit.</source>
        <translation>У «%1» нет ни заводского номера, ни единицы измерения.</translation>
    </message>
    <message>
        <source>If it is a heading or a total, delete the row.</source>
        <translation>Если это подзаголовок или итог, удалите строку.</translation>
    </message>
    <message>
        <source>The time is taken to count seconds from 1970.</source>
        <translation>Принято, что время отсчитывается в секундах от 1970 года.</translation>
    </message>
    <message>
        <source>%1 holds a fixed loop current, which will be released.</source>
        <translation>У прибора %1 зафиксирован ток петли; фиксация будет снята.</translation>
    </message>
    <message>
        <source>A batch is being verified: No. %1.</source>
        <translation>Идёт поверка партии: № %1.</translation>
    </message>
    <message>
        <source>Find an instrument, a parameter or a command</source>
        <translation>Найти прибор, параметр или команду</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>Прибор, параметр, команда</translation>
    </message>
    <message>
        <source>Nothing is found.</source>
        <translation>Ничего не найдено.</translation>
    </message>
    <message>
        <source>There is more: add a word.</source>
        <translation>Показано не всё: уточните запрос.</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Вкладка</translation>
    </message>
    <message>
        <source>Menu: %1</source>
        <translation>Меню «%1»</translation>
    </message>
    <message>
        <source>The line %1 is being scanned.</source>
        <translation>На линии «%1» идёт поиск приборов.</translation>
    </message>
    <message>
        <source>&amp;Find an instrument, a parameter or a command</source>
        <translation>На&amp;йти прибор, параметр или команду</translation>
    </message>
    <message>
        <source>Stop and leave</source>
        <translation>Прервать и выйти</translation>
    </message>
    <message>
        <source>(read every %1 s)</source>
        <translation>(опрос раз в %1 с)</translation>
    </message>
    <message>
        <source>not recorded</source>
        <translation>нет в архиве</translation>
    </message>
    <message>
        <source>Export the trend</source>
        <translation>Экспорт тренда</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>Кривые</translation>
    </message>
    <message>
        <source>%1, a column each</source>
        <translation>%1, по столбцу на каждую</translation>
    </message>
    <message>
        <source>This value is not of the open project.</source>
        <translation>Эта величина не из открытого проекта.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number, so it has no trend.</source>
        <translation>«%1» — не число, поэтому тренд построить нельзя.</translation>
    </message>
    <message>
        <source>The unit of &quot;%1&quot; is not known until %2 has been read.</source>
        <translation>Единица величины «%1» неизвестна, пока не прочитан прибор %2.</translation>
    </message>
    <message>
        <source>Show the limits</source>
        <translation>Показывать границы</translation>
    </message>
    <message>
        <source>Drag an instrument or a parameter here to plot it. Drag a box or turn the wheel to zoom; drag with the right button to pan.</source>
        <translation>Перетащите сюда прибор или параметр, чтобы добавить кривую. Масштаб — рамкой или колесом мыши, сдвиг — правой кнопкой.</translation>
    </message>
    <message>
        <source>Tick a value first.</source>
        <translation>Сначала отметьте величину.</translation>
    </message>
    <message>
        <source>Tick the values to plot, or drag them here</source>
        <translation>Отметьте величины или перетащите их сюда</translation>
    </message>
    <message>
        <source>Show on the trend</source>
        <translation>Показать на тренде</translation>
    </message>
    <message>
        <source>Models that match: %1. Choose yours in the list.</source>
        <translation>Подходящих моделей: %1. Выберите свою в списке.</translation>
    </message>
    <message>
        <source>Clone what was read</source>
        <translation>Скопировать прочитанное</translation>
    </message>
    <message>
        <source>The project has no other %1. Add the instrument that is to get these settings, then clone again.</source>
        <translation>В проекте нет другого прибора %1. Добавьте прибор, который должен получить эти настройки, и повторите.</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Тревоги</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Резервная копия</translation>
    </message>
    <message>
        <source>Verify…</source>
        <translation>Поверить…</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Сохранить…</translation>
    </message>
    <message>
        <source>Clone…</source>
        <translation>Клонировать…</translation>
    </message>
    <message>
        <source>Copy its settings to other instruments of this model</source>
        <translation>Скопировать настройки в другие приборы той же модели</translation>
    </message>
    <message>
        <source>No limits are set.</source>
        <translation>Границы не заданы.</translation>
    </message>
    <message>
        <source>The values are within their limits.</source>
        <translation>Значения в пределах границ.</translation>
    </message>
    <message>
        <source>Limits cannot be checked without a value.</source>
        <translation>Нет значения: границы не проверяются.</translation>
    </message>
    <message>
        <source>The plugin names no sensor settings for this value.</source>
        <translation>Для этой величины плагин не описывает датчик.</translation>
    </message>
    <message>
        <source>The instrument has not given its sensor settings.</source>
        <translation>Прибор не сообщил настройки датчика.</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (имитация)</translation>
    </message>
    <message>
        <source>Last verification</source>
        <translation>Последняя поверка</translation>
    </message>
    <message>
        <source>Last protocol</source>
        <translation>Последний протокол</translation>
    </message>
    <message>
        <source>The protocol of %1 is not issued, and does not count.</source>
        <translation>Протокол от %1 не выдан и не учитывается.</translation>
    </message>
    <message>
        <source>Made on %1</source>
        <translation>Сделана %1</translation>
    </message>
    <message>
        <source>%1 is no longer there</source>
        <translation>%1 не найден</translation>
    </message>
    <message>
        <source>No backup is known.</source>
        <translation>Сведений о копии нет.</translation>
    </message>
    <message>
        <source>Last snapshot</source>
        <translation>Снимок настроек</translation>
    </message>
    <message>
        <source>Range %1</source>
        <translation>Диапазон %1</translation>
    </message>
    <message>
        <source>The range is not known</source>
        <translation>Диапазон неизвестен</translation>
    </message>
    <message>
        <source>limits %1</source>
        <translation>границы %1</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>The &amp;system&apos;s theme</source>
        <translation>Тема как в &amp;системе</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>С&amp;ветлая тема</translation>
    </message>
    <message>
        <source>&amp;Dark theme</source>
        <translation>&amp;Тёмная тема</translation>
    </message>
    <message>
        <source>This project has no copy of the book yet.</source>
        <translation>У этого проекта ещё нет копии базы.</translation>
    </message>
    <message>
        <source>Account on the server</source>
        <translation>Учётная запись на сервере</translation>
    </message>
    <message>
        <source>Without the server you can verify, but the book cannot be changed.</source>
        <translation>Без сервера можно проводить поверку, но нельзя изменять базу.</translation>
    </message>
    <message>
        <source>it does not answer</source>
        <translation>он не отвечает</translation>
    </message>
    <message>
        <source>It is damaged: it is not as it was saved.</source>
        <translation>Протокол повреждён: он отличается от сохранённого.</translation>
    </message>
    <message>
        <source>It was made under the account %1, and only that account can send it.</source>
        <translation>Протокол оформлен под учётной записью «%1», и отправить его можно только под ней.</translation>
    </message>
    <message>
        <source>It was made for another book than the one on this server.</source>
        <translation>Протокол оформлен для другой базы, а не для той, что на этом сервере.</translation>
    </message>
    <message>
        <source>The account %1 has no right to verify. Ask the administrator of the book.</source>
        <translation>У учётной записи «%1» нет права проводить поверку. Обратитесь к администратору базы.</translation>
    </message>
    <message>
        <source>Not sent.</source>
        <translation>Не отправлен.</translation>
    </message>
    <message>
        <source>Sent, and stored as protocol %1.</source>
        <translation>Отправлен и сохранён как протокол %1.</translation>
    </message>
    <message>
        <source>By the book as it is now, it is not valid.</source>
        <translation>По текущим данным базы он недействителен.</translation>
    </message>
    <message>
        <source>Connecting to the server %1…</source>
        <translation>Подключение к серверу %1…</translation>
    </message>
    <message>
        <source>This project keeps its book in its own file, and has no server.</source>
        <translation>База этого проекта хранится в его файле; сервер не выбран.</translation>
    </message>
    <message>
        <source>The copy of the book for field work is not up to date.</source>
        <translation>Копия базы для работы на выезде не обновлена.</translation>
    </message>
    <message>
        <source>Their login on the server</source>
        <translation>Учётная запись сотрудника на сервере</translation>
    </message>
    <message>
        <source>Show your account on the server with the book</source>
        <translation>Показать вашу учётную запись на сервере с базой</translation>
    </message>
    <message>
        <source>Create or upgrade the book&apos;s tables</source>
        <translation>Создать или обновить таблицы базы</translation>
    </message>
    <message>
        <source>Move the project&apos;s book to the server</source>
        <translation>Перенести базу из проекта на сервер</translation>
    </message>
    <message>
        <source>List who changed what in the book</source>
        <translation>Показать, кто и что изменил в базе</translation>
    </message>
    <message>
        <source>Give --server postgresql://USER@HOST:PORT/DATABASE.</source>
        <translation>Укажите --server postgresql://ПОЛЬЗОВАТЕЛЬ@УЗЕЛ:ПОРТ/БАЗА.</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Сервер</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Учётная запись</translation>
    </message>
    <message>
        <source>Signs as</source>
        <translation>Имя в протоколах</translation>
    </message>
    <message>
        <source>Made the book on %1.</source>
        <translation>База на %1 создана.</translation>
    </message>
    <message>
        <source>The book on %1 is up to date.</source>
        <translation>База на %1 имеет текущий формат.</translation>
    </message>
    <message>
        <source>The book is now on %1. Records and corrections: %2; instruments: %3.</source>
        <translation>База перенесена на %1. Протоколов и исправлений: %2; приборов: %3.</translation>
    </message>
    <message>
        <source>Password for %1:</source>
        <translation>Пароль для %1:</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Предупреждение: %1</translation>
    </message>
    <message>
        <source>Put the password into ~/.pgpass or PGPASSWORD, or type it at a terminal.</source>
        <translation>Запишите пароль в ~/.pgpass или PGPASSWORD либо введите его в терминале.</translation>
    </message>
    <message>
        <source>On a server the account signs, so the record names %1 and not %2.</source>
        <translation>На сервере подпись берётся из учётной записи, поэтому указано «%1», а не «%2».</translation>
    </message>
    <message>
        <source>Only the newest %1 are listed. Add --count for more.</source>
        <translation>Показаны только последние %1. Чтобы увидеть больше, добавьте --count.</translation>
    </message>
    <message>
        <source>The server with the laboratory&apos;s book</source>
        <translation>Сервер с базой лаборатории</translation>
    </message>
    <message>
        <source>Your account has no role in the book.</source>
        <translation>У вашей учётной записи нет роли в базе.</translation>
    </message>
    <message>
        <source>You are a reader: you may look and print, but change nothing.</source>
        <translation>Ваша роль — читатель: можно просматривать и печатать, но нельзя ничего изменять.</translation>
    </message>
    <message>
        <source>You are a verifier: you may verify and keep the inventory, but not approve, nor change the standards, methods or staff.</source>
        <translation>Ваша роль — поверитель: можно проводить поверку и вести перечень СИ, но нельзя утверждать протоколы и изменять эталоны, методики и список сотрудников.</translation>
    </message>
    <message>
        <source>You are an approver: you may verify, approve, and keep the inventory, standards and methods, but not the staff.</source>
        <translation>Ваша роль — утверждающий: можно проводить поверку, утверждать протоколы, вести перечень СИ, эталоны и методики, но не список сотрудников.</translation>
    </message>
    <message>
        <source>You are an administrator: you may also keep the staff and the laboratory&apos;s particulars.</source>
        <translation>Ваша роль — администратор: можно также вести список сотрудников и реквизиты лаборатории.</translation>
    </message>
    <message>
        <source>Only the newest %1 are listed. Search to find older ones.</source>
        <translation>Показаны только последние %1. Более ранние можно найти поиском.</translation>
    </message>
    <message>
        <source>Only for a book on a server</source>
        <translation>Только для базы на сервере</translation>
    </message>
    <message>
        <source>You can verify from the copy of the book made on %1, which has only the latest protocols.</source>
        <translation>Поверку можно проводить по копии базы от %1; в ней есть только последние протоколы.</translation>
    </message>
    <message>
        <source>Protocols waiting for the server: %1.</source>
        <translation>Протоколов ожидает отправки на сервер: %1.</translation>
    </message>
    <message>
        <source>Protocols sent to the server: %1.</source>
        <translation>Протоколов отправлено на сервер: %1.</translation>
    </message>
    <message>
        <source>Not valid by the book as it is now: %1.</source>
        <translation>Из них недействительны по текущим данным базы: %1.</translation>
    </message>
    <message>
        <source>connecting…</source>
        <translation>подключение…</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>нет связи</translation>
    </message>
    <message>
        <source>Enter the password…</source>
        <translation>Ввести пароль…</translation>
    </message>
    <message>
        <source>Show the protocols…</source>
        <translation>Показать протоколы…</translation>
    </message>
    <message>
        <source>Kept only until Etalon is closed</source>
        <translation>Хранится только до выхода из программы</translation>
    </message>
    <message>
        <source>The laboratory&apos;s book</source>
        <translation>База лаборатории</translation>
    </message>
    <message>
        <source>In this project&apos;s file</source>
        <translation>В файле этого проекта</translation>
    </message>
    <message>
        <source>On a PostgreSQL server, shared with other benches</source>
        <translation>На сервере PostgreSQL, общая с другими рабочими местами</translation>
    </message>
    <message>
        <source>postgresql://account@host:5432/database</source>
        <translation>postgresql://пользователь@сервер:5432/база</translation>
    </message>
    <message>
        <source>Create or upgrade the tables</source>
        <translation>Создать или обновить таблицы</translation>
    </message>
    <message>
        <source>Move this project&apos;s book there…</source>
        <translation>Перенести базу проекта на сервер…</translation>
    </message>
    <message>
        <source>The book is the inventory, standards, methods, staff and protocols. Lines, snapshots and the archive always stay in the project.</source>
        <translation>База — это перечень СИ, эталоны, методики, сотрудники и протоколы. Линии, снимки настроек и архив всегда остаются в проекте.</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Пароль</translation>
    </message>
    <message>
        <source>Calling the server…</source>
        <translation>Обращение к серверу…</translation>
    </message>
    <message>
        <source>Copy the whole book of this project to the server, and work there from now on? This cannot be taken back.</source>
        <translation>Скопировать всю базу этого проекта на сервер и дальше работать с ней там? Отменить это нельзя.</translation>
    </message>
    <message>
        <source>Move the book</source>
        <translation>Перенести базу</translation>
    </message>
    <message>
        <source>What this project&apos;s own book holds is not shown while a server is in use, unless you move it there.</source>
        <translation>Пока выбран сервер, собственная база проекта не видна, если не перенести её туда.</translation>
    </message>
    <message>
        <source>The book in the file knows nothing of what was done on the server, so its designations may repeat those given there.</source>
        <translation>В базе проекта нет того, что сделано на сервере, поэтому номера её документов могут совпасть с выданными там.</translation>
    </message>
    <message>
        <source>The server answers, and knows you as %1.</source>
        <translation>Сервер отвечает. Вы вошли как «%1».</translation>
    </message>
    <message>
        <source>The tables are up to date already.</source>
        <translation>Таблицы не требуют обновления.</translation>
    </message>
    <message>
        <source>The tables are created.</source>
        <translation>Таблицы созданы.</translation>
    </message>
    <message>
        <source>The tables are upgraded.</source>
        <translation>Таблицы обновлены.</translation>
    </message>
    <message>
        <source>The book is on the server now. Protocols: %1; instruments: %2; standards: %3.</source>
        <translation>База перенесена на сервер. Протоколов: %1; приборов: %2; эталонов: %3.</translation>
    </message>
    <message>
        <source>Moving the book…</source>
        <translation>Перенос базы…</translation>
    </message>
    <message>
        <source>Wait for the server&apos;s answer.</source>
        <translation>Дождитесь ответа сервера.</translation>
    </message>
    <message>
        <source>The server %1 asks for your password.</source>
        <translation>Сервер %1 запрашивает пароль.</translation>
    </message>
    <message>
        <source>This is the name of your account on the server.</source>
        <translation>Это имя, закреплённое за вашей учётной записью на сервере.</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Не отправлен</translation>
    </message>
    <message>
        <source>Sent: %1</source>
        <translation>Отправлен: %1</translation>
    </message>
    <message>
        <source>Send now</source>
        <translation>Отправить сейчас</translation>
    </message>
    <message>
        <source>Protocols for the server</source>
        <translation>Протоколы для отправки на сервер</translation>
    </message>
    <message>
        <source>A protocol made without the server waits here. When the server is back, it is sent, judged again against the book, and given its designation.</source>
        <translation>Протокол, оформленный без сервера, ожидает здесь. Когда связь восстановится, он будет отправлен, заново проверен по базе и получит номер.</translation>
    </message>
    <message>
        <source>Protocols that were made for another book: %1. Issue them in this one?</source>
        <translation>Протоколов, оформленных для другой базы: %1. Зарегистрировать их в этой?</translation>
    </message>
    <message>
        <source>Issue them here</source>
        <translation>Зарегистрировать здесь</translation>
    </message>
    <message>
        <source>Remove this protocol without sending it? Its readings are lost.</source>
        <translation>Удалить этот протокол, не отправляя? Его показания будут потеряны.</translation>
    </message>
    <message>
        <source>Only the newest %1 are listed. The laboratory&apos;s tab Protocols finds older ones.</source>
        <translation>Показаны только последние %1. Более ранние можно найти в лаборатории на вкладке «Протоколы».</translation>
    </message>
    <message>
        <source>Shared &amp;book on a server…</source>
        <translation>Общая &amp;база на сервере…</translation>
    </message>
    <message>
        <source>Protocols &amp;waiting for the server…</source>
        <translation>Протоколы, о&amp;жидающие отправки…</translation>
    </message>
    <message>
        <source>Only a measured value of one of the project&apos;s instruments can have limits.</source>
        <translation>Границы можно задать только для измеряемой величины прибора из этого проекта.</translation>
    </message>
    <message>
        <source>A protocol&apos;s place in the list of those that wait</source>
        <translation>Порядковый номер протокола в очереди на отправку</translation>
    </message>
    <message>
        <source>List the protocols that wait for the server, or print one</source>
        <translation>Перечислить протоколы, ожидающие отправки на сервер, или напечатать один из них</translation>
    </message>
    <message>
        <source>Send the protocols that wait, and renew the copy of the book</source>
        <translation>Отправить ожидающие протоколы и обновить копию базы</translation>
    </message>
    <message>
        <source>Also those that were made for another book</source>
        <translation>В том числе оформленные для другой базы</translation>
    </message>
    <message>
        <source>Remove a waiting protocol without sending it</source>
        <translation>Удалить ожидающий протокол, не отправляя его</translation>
    </message>
    <message>
        <source>No protocol waits for the server.</source>
        <translation>Протоколов, ожидающих отправки на сервер, нет.</translation>
    </message>
    <message>
        <source>No protocol waits at place %1.</source>
        <translation>В очереди нет протокола с порядковым номером %1.</translation>
    </message>
    <message>
        <source>To issue them in this book all the same, add --any-book.</source>
        <translation>Чтобы всё же зарегистрировать их в этой базе, добавьте --any-book.</translation>
    </message>
    <message>
        <source>Using the copy of the book made on %1, which has only the latest protocols.</source>
        <translation>Используется копия базы от %1; в ней есть только последние протоколы.</translation>
    </message>
    <message>
        <source>To list them, run: etalon-cli server waiting.</source>
        <translation>Их список выводит команда etalon-cli server waiting.</translation>
    </message>
    <message>
        <source>The audit trail stays in the project, and is sent later.</source>
        <translation>Журнал изменений остаётся в проекте и будет отправлен позже.</translation>
    </message>
    <message>
        <source>Only the changes of this project are listed.</source>
        <translation>Показаны только изменения из этого проекта.</translation>
    </message>
    <message>
        <source>Sources and assumptions (%1)</source>
        <translation>Источники и допущения (%1)</translation>
    </message>
    <message>
        <source>Its alarm is on</source>
        <translation>Сработала сигнализация</translation>
    </message>
    <message>
        <source>Failed a verification</source>
        <translation>Не прошёл поверку</translation>
    </message>
    <message>
        <source>The protocol has not been issued.</source>
        <translation>Протокол не выдан.</translation>
    </message>
    <message>
        <source>It has since failed a verification, whose protocol is not issued.</source>
        <translation>Позже прибор не прошёл поверку; протокол не выдан.</translation>
    </message>
    <message>
        <source>Its verification is valid until %1.</source>
        <translation>Поверка действует до %1.</translation>
    </message>
    <message>
        <source>All benches</source>
        <translation>Все рабочие места</translation>
    </message>
    <message>
        <source>A change is put back from the list of the project that made it.</source>
        <translation>Вернуть прежнее значение можно из журнала того проекта, в котором оно изменено.</translation>
    </message>
    <message>
        <source>The server cannot be reached.</source>
        <translation>Нет связи с сервером.</translation>
    </message>
    <message>
        <source>The server needs your password.</source>
        <translation>Серверу нужен ваш пароль.</translation>
    </message>
    <message>
        <source>The points under the usual conditions:</source>
        <translation>Точки при нормальных условиях:</translation>
    </message>
    <message>
        <source>The book of this project is on %1 already.</source>
        <translation>База этого проекта уже находится на %1.</translation>
    </message>
    <message>
        <source>To change servers, restore a backup of that one on the new one.</source>
        <translation>Чтобы сменить сервер, восстановите на новом резервную копию прежнего.</translation>
    </message>
    <message>
        <source>The copy of the book is not complete enough for this list.</source>
        <translation>Для этого списка копии базы недостаточно: она неполная.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Имитация:</translation>
    </message>
    <message>
        <source>On a server the right to approve comes from the account&apos;s role, not from --approves.</source>
        <translation>На сервере право утверждать даёт роль учётной записи, а не --approves.</translation>
    </message>
    <message>
        <source>There is no project %1, so only the server is read.</source>
        <translation>Проекта %1 нет, поэтому данные читаются только с сервера.</translation>
    </message>
    <message>
        <source>The server has no protocol %1.</source>
        <translation>На сервере нет протокола %1.</translation>
    </message>
    <message>
        <source>The copy of the book has no protocol %1, but the server may have it.</source>
        <translation>В копии базы нет протокола %1, но он может быть на сервере.</translation>
    </message>
    <message>
        <source>Use an account that owns the database and may create roles.</source>
        <translation>Нужна учётная запись, которая владеет базой данных и может создавать роли.</translation>
    </message>
    <message>
        <source>The server has no account %1 with a role in the book.</source>
        <translation>На сервере нет учётной записи %1 с ролью в базе.</translation>
    </message>
    <message>
        <source>Without --server this project&apos;s own book is used, not that on %1. If it has left the server for good, delete %2.</source>
        <translation>Без --server используется собственная база проекта, а не база на %1. Если проект больше не работает с сервером, удалите %2.</translation>
    </message>
    <message>
        <source>--project takes a file. Give a server with --server.</source>
        <translation>В --project указывается файл. Сервер указывается в --server.</translation>
    </message>
    <message>
        <source>By the audit trail %1 was %2, but the snapshot has %3, and that goes back.</source>
        <translation>По журналу параметр %1 был равен %2, а в снимке — %3. Будет возвращено значение из снимка.</translation>
    </message>
    <message>
        <source>There is nothing to compare: no setting is known on both sides.</source>
        <translation>Сравнивать нечего: нет параметров, известных в обоих столбцах.</translation>
    </message>
    <message>
        <source>Set limits to see this value on a scale.</source>
        <translation>Задайте границы, чтобы видеть значение на шкале.</translation>
    </message>
    <message>
        <source>Etalon only reads this model, and changes nothing in it.</source>
        <translation>Эту модель Etalon только читает и ничего в ней не изменяет.</translation>
    </message>
    <message>
        <source>All points are taken. Click &quot;Go on&quot;, or first measure a point again.</source>
        <translation>Все точки пройдены. Нажмите «Продолжить» или сначала повторите нужную точку.</translation>
    </message>
</context>
<context>
    <name>language</name>
    <message>
        <source>en</source>
        <extracomment>The code of the language of this translation.</extracomment>
        <translation>ru</translation>
    </message>
</context>
</TS>
