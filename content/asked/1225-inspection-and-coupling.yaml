kind: asked
version: 1
cards:
  care-of-wagons:
    cs: kdo polepí rozbitý vagon? kdo dá správkovou nálepku, když u nás není vozmistr? můžu správkovou nálepku strhnout nebo přepsat? kdo spravuje závady na vagonech? jak se zjišťuje, že je vůz a náklad v pořádku?
    en: who labels a broken wagon? can I take a defect label off? who fixes faulty wagons? how is a wagon's condition found out?
  wagons-needing-special-care:
    cs: komu vozmistr řekne, že se vagon nesmí odrážet? dokdy se musí nahlásit nezpůsobilý vůz? může nakolejený vagon jet hned dál? kdo prohlíží vůz po tvrdém nárazu? kdo rozhodne o odtažení vykolejeného vozu z trati?
    en: who is told about a wagon that must not be kicked? can a rerailed wagon run straight away? who decides on moving a derailed wagon off the line?
  wagon-check:
    cs: kdo obejde vlak, když není vozmistr? na co se mám dívat při prohlídce vagonů? stačí projít soupravu z jedné strany? co kontroluju na nákladu? co se kontroluje uvnitř osobních vozů, než nastoupí lidi? musí se v zimě sypat schůdky vagonů?
    en: who walks the train when there is no examiner? what do I look for when checking wagons? must I go down both sides of the train? what is checked inside coaches before boarding?
  defects-found-in-a-check:
    cs: našel jsem při prohlídce na voze závadu, co s ní? nejsem si jistý, jestli vagon může jet, kdo rozhodne? odpovídám i za skrytou vadu vozu, která nebyla vidět? za které závady ručí vozmistr?
    en: I found a fault on a wagon, what now? who decides if a doubtful wagon can run? am I to blame for a hidden defect?
  how-tightly-to-couple:
    cs: jak moc mám utáhnout šroubovku? může být mezi nárazníky vůle? jak natěsno se věší mašina na první vagon? které vlaky můžou být spojené jen na dotyk? použiju šroubovku z lokomotivy, nebo z vozu? kde má být klika šroubovky?
    en: how tight should the coupling be? can there be slack between buffers? do I use the loco's coupling or the wagon's? which trains may run with buffers just touching?
  order-of-coupling:
    cs: co spojím dřív, šroubovku, nebo hadice? v jakém pořadí se vagony rozpojují? kam s volnou šroubovkou? jak nízko nad kolejí smí šroubovka viset? co udělat s rozpojenými hadicemi a kabely?
    en: what do I connect first, hook or hoses? what comes off first when splitting wagons? how low may a spare coupling dangle? what do I do with loose hoses and cables?
  who-couples:
    cs: kdo zavěsí mašinu, když není posunovač? musí si fíra odvěsit sám? může mít výpravčí nebo průvodčí v povinnostech svěšování? který strojvedoucí spojuje dvě lokomotivy?
    en: who hooks the loco on if there is no shunter? can the dispatcher or conductor be assigned to couple? which driver joins two locos?
  responsibility-for-couplings:
    cs: kdo může za špatně spojené vagony? kdo ručí za vadné táhlo nebo nárazník? odpovídá za svěšení posunovač, nebo vozmistr? když jsem vozy svěsil já, jde chyba za mnou?
    en: who is to blame for a bad coupling? who is responsible for faulty buffers or drawgear? is a coupling I made my responsibility?
  unusual-couplings:
    cs: jak se věší vozy na mašinu s pluhem? jaký vagon nechat u sněhového pluhu? jak při posunu spojím šroubovku s automatickým spřáhlem? podle čeho se spojují vozidla s tuhou spojkou nebo středním nárazníkem?
    en: how do I couple to a loco with a snowplow? how do I hook a screw coupling to an auto coupler? which rules cover rigid bars and centre buffers?
