assembly-layout = Компоновка
assembly-drawing = Сборочный чертёж
assembly-parts-list = Спецификация
assembly-code-layout = ВО
assembly-code-drawing = СБ
assembly-reducer =
    { $stages ->
    [1] Редуктор цилиндрический одноступенчатый
    *[other] Редуктор цилиндрический двухступенчатый
    }
assembly-missing = Для редуктора { $reducer } нет компоновки, сборочного чертежа и спецификации: программа чертит только одно- и двухступенчатые цилиндрические редукторы.
assembly-missing-worm = с червячной передачей
assembly-missing-bevel = с конической передачей
assembly-missing-long = с тремя и более ступенями
assembly-base = Опорная поверхность
assembly-data = Техническая характеристика
assembly-data-torque = Вращающий момент на выходном валу { $torque }.
assembly-data-speed = Частота вращения валов: входного { $input }, выходного { $output }.
assembly-data-ratio = Передаточное число { $ratio }.
assembly-data-stage = Ступень { $n } — { $kind }: m = { $m } мм; z = { $z1 } и { $z2 }{ $helix }; степень точности { $grade }.
assembly-requirements = Технические требования
assembly-need-reference = Размеры для справок.
assembly-need-paint = Необработанные поверхности полости корпуса покрыть маслостойкой краской.
assembly-need-sealant = Плоскость разъёма при окончательной сборке покрыть герметиком.
assembly-need-float = Осевой зазор валов обеспечить подбором регулировочных колец.
assembly-need-adjust = Осевую игру подшипников установить подбором регулировочных колец.
assembly-need-oil = Залить { $volume } л масла { $grade }. Подшипники заполнить пластичной смазкой.
assembly-need-ribs = Рёбра охлаждения должны увеличить поверхность корпуса не менее чем в { $factor } раза.
assembly-need-fan = Установить на входном валу вентилятор для обдува корпуса. На чертеже он не показан.
assembly-need-coil = Установить в масляной ванне водяной змеевик. На чертеже он не показан.
assembly-need-run-in = Валы должны проворачиваться от руки. Редуктор обкатать; течь масла не допускается.
assembly-layout-plan = Вид сверху
assembly-layout-dots = Точками отмечены места приложения нагрузок и реакций опор.
assembly-layout-bearings = Вал { $n }: подшипники { $designation }, { $d }×{ $D }×{ $B } мм.
assembly-layout-oil = Тонкой линией в полости корпуса показан уровень масла.
assembly-section-documents = Документация
assembly-section-details = Детали
assembly-section-standard = Стандартные изделия
assembly-section-materials = Материалы
assembly-part-output-shaft = { drawing-shaft }
assembly-part-wheel = { drawing-wheel }
assembly-part-pinion = Вал-шестерня
assembly-part-body = Корпус
assembly-part-lid = Крышка корпуса
assembly-part-blind-cap = Крышка глухая Ø{ $D }
assembly-part-through-cap = Крышка сквозная Ø{ $D }
assembly-part-spacer = Втулка распорная Ø{ $d }
assembly-part-grease-ring = Кольцо мазеудерживающее Ø{ $D }
assembly-part-adjusting-ring = Кольцо регулировочное Ø{ $D }
assembly-part-hatch = Крышка смотрового люка
assembly-part-hatch-gasket = Прокладка люка
assembly-part-breather = Отдушина
assembly-part-dipstick = Маслоуказатель жезловый
assembly-part-plug = Пробка сливная М{ $d }×1,5
assembly-part-plug-gasket = Прокладка пробки
assembly-part-bolt = Болт М{ $d }×{ $l } ГОСТ 7798-70
assembly-part-nut = Гайка М{ $d } ГОСТ 5915-70
assembly-part-seal = Манжета 1-{ $d }×{ $D } { book-gost-8752 }
assembly-part-bearing = Подшипник { $designation } { $standard }
assembly-part-washer = Шайба { $d } 65Г ГОСТ 6402-70
assembly-part-key = Шпонка { $b }×{ $h }×{ $l } { book-gost-23360 }
assembly-part-pin = Штифт { $d }×{ $l } ГОСТ 3128-70
assembly-part-oil = Масло { $grade }
assembly-older-tapered = ГОСТ 333-79
assembly-remark-teeth = m={ $m }; z={ $z }
assembly-remark-volume = { $volume } л
assembly-layout-shaft = (вал { $n })
