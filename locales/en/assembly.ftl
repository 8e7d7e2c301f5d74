assembly-layout = Layout
assembly-drawing = Assembly drawing
assembly-parts-list = Parts list
assembly-code-layout = GA
assembly-code-drawing = AD
assembly-reducer =
    { $stages ->
    [1] Single-stage cylindrical reducer
    *[other] Two-stage cylindrical reducer
    }
assembly-missing = There is no layout, assembly drawing or parts list for a reducer { $reducer }: only cylindrical reducers of one or two stages are drawn.
assembly-missing-worm = with a worm pair
assembly-missing-bevel = with a bevel pair
assembly-missing-long = with three or more stages
assembly-base = Mounting face
assembly-data = Technical data
assembly-data-torque = Torque on the output shaft: { $torque }.
assembly-data-speed = Shaft speeds: input { $input }, output { $output }.
assembly-data-ratio = Ratio: { $ratio }.
assembly-data-stage = Stage { $n }, { $kind }: m = { $m } mm; z = { $z1 } and { $z2 }{ $helix }; accuracy grade { $grade }.
assembly-requirements = Technical requirements
assembly-need-reference = The dimensions are for reference.
assembly-need-paint = Coat the unmachined inside of the housing with oil-resistant paint.
assembly-need-sealant = Coat the parting face with sealant at final assembly.
assembly-need-float = Select the adjusting rings to leave each shaft some end float.
assembly-need-adjust = Set the bearings' axial play by selecting the adjusting rings.
assembly-need-oil = Fill with { $volume } l of { $grade } oil. Pack the bearings with grease.
assembly-need-ribs = The cooling ribs are to multiply the surface of the housing by { $factor } or more.
assembly-need-fan = Fit a fan on the input shaft to blow over the housing. It is not shown.
assembly-need-coil = Fit a water coil in the oil bath. It is not shown.
assembly-need-run-in = The shafts must turn by hand. Run the reducer in; no oil may leak.
assembly-layout-plan = Top view
assembly-layout-dots = Dots mark where the loads and the reactions act.
assembly-layout-bearings = Shaft { $n }: bearings { $designation }, { $d }×{ $D }×{ $B } mm.
assembly-layout-oil = The thin line in the cavity is the oil level.
assembly-section-documents = Documents
assembly-section-details = Parts
assembly-section-standard = Standard items
assembly-section-materials = Materials
assembly-part-output-shaft = { drawing-shaft }
assembly-part-wheel = { drawing-wheel }
assembly-part-pinion = Pinion shaft
assembly-part-body = Housing
assembly-part-lid = Housing lid
assembly-part-blind-cap = Blind cap Ø{ $D }
assembly-part-through-cap = Through cap Ø{ $D }
assembly-part-spacer = Spacer Ø{ $d }
assembly-part-grease-ring = Grease ring Ø{ $D }
assembly-part-adjusting-ring = Adjusting ring Ø{ $D }
assembly-part-hatch = Hatch cover
assembly-part-hatch-gasket = Hatch gasket
assembly-part-breather = Breather
assembly-part-dipstick = Dipstick
assembly-part-plug = Drain plug M{ $d }×1.5
assembly-part-plug-gasket = Plug gasket
assembly-part-bolt = Bolt M{ $d }×{ $l } GOST 7798-70
assembly-part-nut = Nut M{ $d } GOST 5915-70
assembly-part-seal = Lip seal 1-{ $d }×{ $D } { book-gost-8752 }
assembly-part-bearing = Bearing { $designation } { $standard }
assembly-part-washer = Spring washer { $d } GOST 6402-70
assembly-part-key = Key { $b }×{ $h }×{ $l } { book-gost-23360 }
assembly-part-pin = Pin { $d }×{ $l } GOST 3128-70
assembly-part-oil = Oil { $grade }
assembly-older-tapered = GOST 333-79
assembly-remark-teeth = m={ $m }; z={ $z }
assembly-remark-volume = { $volume } l
assembly-layout-shaft = (shaft { $n })
