assembly-layout = Компонування
assembly-drawing = Складальний кресленик
assembly-parts-list = Специфікація
assembly-code-layout = ВЗ
assembly-code-drawing = СК
assembly-reducer =
    { $stages ->
    [1] Редуктор циліндричний одноступінчастий
    *[other] Редуктор циліндричний двоступінчастий
    }
assembly-missing = Для редуктора { $reducer } немає компонування, складального кресленика та специфікації: програма креслить лише одно- і двоступінчасті циліндричні редуктори.
assembly-missing-worm = з черв’ячною передачею
assembly-missing-bevel = з конічною передачею
assembly-missing-long = з трьома й більше ступенями
assembly-base = Опорна поверхня
assembly-data = Технічна характеристика
assembly-data-torque = Обертальний момент на вихідному валу { $torque }.
assembly-data-speed = Частота обертання валів: вхідного { $input }, вихідного { $output }.
assembly-data-ratio = Передаточне число { $ratio }.
assembly-data-stage = Ступінь { $n } — { $kind }: m = { $m } мм; z = { $z1 } і { $z2 }{ $helix }; ступінь точності { $grade }.
assembly-requirements = Технічні вимоги
assembly-need-reference = Розміри для довідок.
assembly-need-paint = Необроблені поверхні порожнини корпусу покрити оливостійкою фарбою.
assembly-need-sealant = Площину рознімання під час остаточного складання покрити герметиком.
assembly-need-float = Осьовий зазор валів забезпечити добором регулювальних кілець.
assembly-need-adjust = Осьову гру підшипників установити добором регулювальних кілець.
assembly-need-oil = Залити { $volume } л оливи { $grade }. Підшипники заповнити пластичним мастилом.
assembly-need-ribs = Ребра охолодження мають збільшити поверхню корпусу щонайменше в { $factor } раза.
assembly-need-fan = Установити на вхідному валу вентилятор для обдування корпусу. На кресленику його не показано.
assembly-need-coil = Установити в оливній ванні водяний змійовик. На кресленику його не показано.
assembly-need-run-in = Вали мають провертатися від руки. Редуктор обкатати; витікання оливи не допускається.
assembly-layout-plan = Вигляд зверху
assembly-layout-dots = Точками позначено місця прикладання навантажень і реакцій опор.
assembly-layout-bearings = Вал { $n }: підшипники { $designation }, { $d }×{ $D }×{ $B } мм.
assembly-layout-oil = Тонкою лінією в порожнині корпусу показано рівень оливи.
assembly-section-documents = Документація
assembly-section-details = Деталі
assembly-section-standard = Стандартні вироби
assembly-section-materials = Матеріали
assembly-part-output-shaft = { drawing-shaft }
assembly-part-wheel = { drawing-wheel }
assembly-part-pinion = Вал-шестірня
assembly-part-body = Корпус
assembly-part-lid = Кришка корпусу
assembly-part-blind-cap = Кришка глуха Ø{ $D }
assembly-part-through-cap = Кришка наскрізна Ø{ $D }
assembly-part-spacer = Втулка розпірна Ø{ $d }
assembly-part-grease-ring = Кільце мазеутримувальне Ø{ $D }
assembly-part-adjusting-ring = Кільце регулювальне Ø{ $D }
assembly-part-hatch = Кришка оглядового люка
assembly-part-hatch-gasket = Прокладка люка
assembly-part-breather = Віддушина
assembly-part-dipstick = Оливопокажчик жезловий
assembly-part-plug = Пробка зливна М{ $d }×1,5
assembly-part-plug-gasket = Прокладка пробки
assembly-part-bolt = Болт М{ $d }×{ $l } ГОСТ 7798-70
assembly-part-nut = Гайка М{ $d } ГОСТ 5915-70
assembly-part-seal = Манжета 1-{ $d }×{ $D } { book-gost-8752 }
assembly-part-bearing = Підшипник { $designation } { $standard }
assembly-part-washer = Шайба { $d } 65Г ГОСТ 6402-70
assembly-part-key = Шпонка { $b }×{ $h }×{ $l } { book-gost-23360 }
assembly-part-pin = Штифт { $d }×{ $l } ГОСТ 3128-70
assembly-part-oil = Олива { $grade }
assembly-older-tapered = ГОСТ 333-79
assembly-remark-teeth = m={ $m }; z={ $z }
assembly-remark-volume = { $volume } л
assembly-layout-shaft = (вал { $n })
