kind: handbook
version: 1
id: securing-vehicles
title: { cs: 'Zajištění vozidel a zarážky', en: 'Securing vehicles, and skids' }

cards:
  - id: means-of-securing
    articles: [776, 778]
    title: { cs: 'Čím se vozidla zajišťují', en: 'What vehicles are secured with' }
    text:
      cs: |-
        Jen ručními brzdami, dřevěnými klíny (pouze hnací vozidla), zarážkami a kovovými podložkami. Jednopřírubová zarážka stačí jen během posunu pod dozorem čety. Uzamykatelná podložka může nahradit přenosnou výkolejku. Zarážka leží celou plochou, přírubou dovnitř a jazykem pod kolem; podložka pod nárazníky, i na koleji s výkolejkou.
      en: |-
        Only with hand brakes, wooden wedges (traction units only), skids and metal chocks. A single-flanged skid will do only during shunting, under the crew's eye. A lockable chock may stand in for a portable derailer. A skid lies flat, flange inside and tongue under the wheel; a chock lies under the buffers, even on a track with a derailer.
    keywords:
      {
        cs: ['klíny', 'zarážky', 'kovové podložky', 'zajištění proti ujetí'],
        en: ['wedges', 'skids', 'chocks', 'scotches'],
      }

  - id: leaving-vehicles
    articles: [777]
    title: { cs: 'Odstavení vozidel', en: 'Leaving vehicles' }
    text:
      cs: |-
        Po posunu se odstavená vozidla ve skupinách svěsí a zajistí. Svěšena být nemusí hnací vozidla a vozy při nakládce či opravě. Na nevyloučené traťové koleji smějí zůstat jen během posunu nebo při jízdě po částech.
      en: |-
        After shunting, the vehicles of each group are coupled and secured. Traction units, and wagons being loaded or repaired, need not be coupled. On a line track that is not closed they may stay only during shunting or a run in portions.
    keywords: { cs: ['svěšení odstavených vozů', 'traťová kolej'], en: ['stabling', 'parking wagons'] }

  - id: number-of-hand-brakes
    articles: [779]
    title: { cs: 'Kolik ručních brzd utáhnout', en: 'How many hand brakes to apply' }
    text:
      cs: |-
        Odstavená vozidla se vždy zajistí tolika ručními brzdami, aby jejich brzdicí váha dosáhla tohoto podílu celkové hmotnosti: do 5 ‰ 2 %, do 10 ‰ 3 %, do 20 ‰ 5 %, do 40 ‰ 10 %, výše 30 %. Nepočítají se brzdy neupotřebitelné, pákové, brzdy hnacích vozidel ani ty, k nimž není bezpečný přístup.
      en: |-
        Stabled vehicles always get enough hand brakes for their brake weight to reach this share of the total mass: 2 % up to 5 ‰, 3 % up to 10 ‰, 5 % up to 20 ‰, 10 % up to 40 ‰, and 30 % beyond. Unusable and lever brakes, those of traction units and those without safe access do not count.
    keywords:
      { cs: ['brzdicí váha', 'brzdicí procenta', 'spád'], en: ['brake weight', 'percentage', 'gradient'] }

  - id: chocking-on-a-gradient
    articles: [780]
    title: { cs: 'Podložení vozidel na spádu', en: 'Chocking vehicles on a gradient' }
    text:
      cs: |-
        Na spádu přes 2,5 ‰ se vozidla podloží na nižší straně: podložkou, nebo na manipulační koleji jednou a jinde dvěma zarážkami. Zajistí se ještě před odvěšením hnacího vozidla. Jednotlivé vozidlo mimo manipulační kolej se podloží vždy, do 2,5 ‰ z obou stran. Podkládat netřeba, drží-li je zajištěná vozidla nebo zarážedlo.
      en: |-
        On a fall over 2.5 ‰, vehicles are chocked on the lower side: with a chock, or one skid on a siding and two elsewhere. They are secured before the engine is detached. A single vehicle, other than on a siding, is always chocked, and up to 2.5 ‰ on both sides. No chocking is needed where secured vehicles or a buffer stop hold them.
    keywords: { cs: ['2,5 ‰', 'samotný vůz', 'sklon'], en: ['2.5 per mille', 'single wagon', 'slope'] }

  - id: securing-during-shunting
    articles: [781, 782]
    title:
      {
        cs: 'Zajištění při posunu a bez ručních brzd',
        en: 'Securing during shunting, and without hand brakes',
      }
    text:
      cs: |-
        Vozidla, na která se najíždí, drží ruční brzdy nebo přivěšené hnací vozidlo. Odráží-li se na ně, musí mít ruční brzdy, na rovině a po spádu navíc zarážku. Chybějící ruční brzdy nahradí zarážky na jedné kolejnici; každá brzdí váhou podložené nápravy a stačí, překročí-li součet dvojnásobek potřebné brzdicí váhy. Vozy se pak ještě podloží na straně spádu, do 2,5 ‰ z obou stran.
      en: |-
        Vehicles that are run up to are held by hand brakes or a coupled engine. If others are loose-shunted onto them they need hand brakes, and on the level or downhill a skid too. Skids on one rail make up for missing hand brakes; each counts with its axle's load, and enough is more than twice the brake weight needed. The wagons are then also chocked on the lower side, and up to 2.5 ‰ on both.
    keywords: { cs: ['najíždění na vozy', 'nedostatek brzd'], en: ['running up', 'too few brakes'] }

  - id: securing-an-engine-or-by-air
    articles: [783, 784]
    title:
      {
        cs: 'Zajištění hnacího vozidla a průběžnou brzdou',
        en: 'Securing an engine, and securing by the air brake',
      }
    text:
      cs: |-
        Hnací vozidlo se zajistí všemi ručními brzdami a dvěma klíny; s magnetickou zajišťovací brzdou jen jí. Celá průběžně brzděná souprava smí stát jen na průběžné brzdě s odvětraným potrubím nejvýše 30 minut. Dobu hlídá zaměstnanec řídící posun.
      en: |-
        An engine is secured with all its hand brakes and two wedges; one with a magnetic parking brake by that alone. A fully air-braked rake may stand on the continuous brake alone, with the pipe vented, for 30 minutes at most. The shunt leader answers for the time.
    keywords:
      {
        cs: ['30 minut', 'klíny', 'odstavená lokomotiva'],
        en: ['thirty minutes', 'wedges', 'parked locomotive'],
      }

  - id: who-answers-for-securing
    articles: [785, 786, 787]
    title: { cs: 'Odpovědnost za zajištění a odjištění', en: 'Who answers for securing and releasing' }
    text:
      cs: |-
        Za zajištění a svěšení odpovídá zaměstnanec řídící posun, za hnací vozidlo strojvedoucí. Zajištění jen zarážkami se ohlásí a uvádí v odevzdávce služby. Ten, komu obvod patří, je kontroluje po posunu a nejméně jednou za směnu. Před pohybem se vše odstraní a brzdy povolí; na straně hnacího vozidla to udělá, kdo je přivěšuje. ZDD uvádí spády a uložení prostředků a může pravidla zpřísnit.
      en: |-
        The shunt leader answers for securing and coupling, and the driver for his engine. Securing by skids alone is reported and noted in the handover. Whoever has the area checks it after shunting and at least once a shift. Before a move everything is removed and the brakes released; at the engine's end, by whoever attaches it. The local rules give the gradients and where the devices are kept, and may be stricter.
    keywords: { cs: ['kontrola zajištění', 'odstranění zarážek'], en: ['checking', 'removing chocks'] }

  - id: kinds-of-skids
    articles: [791, 792, 793, 794]
    title: { cs: 'Zarážky a péče o ně', en: 'Skids and their care' }
    text:
      cs: |-
        Při posunu se brzdí brzdami vozidel, kolejovými brzdami nebo zarážkami. Ty mají dvě příruby, nebo jednu a péro. Poškozené, bez žlutého nátěru nebo rozpálené se nepoužijí; nové a opravené se napřed vyzkoušejí. Při 0 °C a méně se zahřejí. Drhnou-li, namažou se; písek na jazyku brání odskočení.
      en: |-
        Shunting is braked by the vehicles' brakes, retarders or skids. A skid has two flanges, or one and a spring. Damaged or hot ones, and those that have lost their yellow paint, are not used; new and repaired ones are tried first. At 0 °C and below they are warmed. If they bind they are greased, and sand on the tongue keeps them from jumping off.
    keywords: { cs: ['zarážka v mrazu', 'poškozená zarážka'], en: ['brake shoe', 'frost', 'damaged skid'] }

  - id: laying-a-skid
    articles: [795, 796, 797, 798]
    title: { cs: 'Kladení zarážek', en: 'Laying a skid' }
    text:
      cs: |-
        Klade se celou plochou, přírubou dovnitř a tak daleko, aby vozy nenajely rychleji než 5 km/h. Nemá ležet na styku ani v oblouku; je-li to nutné, tak na vnitřní kolejnici. Na výhybku smí jen k odvrácení nebezpečí a nesmí na ni dojet. Dvoupřírubová nepatří na rozjeté, zadlážděné nebo zasypané kolejnice. Klást jazyk napříč je zakázáno.
      en: |-
        It is laid flat, flange inside, and far enough out for the wagons to strike at no more than 5 km/h. It should not lie on a joint or a curve; if it must, then on the inner rail. It goes on points only to avert danger, and must not slide onto them. A double-flanged one is not for spread, paved or buried rails. Laying the tongue crosswise is forbidden.
    keywords: { cs: ['5 km/h', 'zarážka v oblouku', 'na výhybce'], en: ['walking pace', 'curve', 'points'] }

  - id: stopping-with-skids
    articles: [799, 800]
    title: { cs: 'Kolik náprav zarážka zastaví', en: 'How many axles a skid may stop' }
    text:
      cs: |-
        Při odrazu nejvýše 8 náprav, je-li první vůz prázdný, 12, jsou-li prázdné všechny, a 14, je-li první ložený. Dvě zarážky vedle sebe brzdí spolehlivěji; druhá pod další nápravou, kladená vidlí, zkrátí dráhu asi na polovinu. Hrozí-li odskočení, kladou se dvě 10 až 15 m za sebou.
      en: |-
        In loose shunting, at most 8 axles if the first wagon is empty, 12 if all are empty, and 14 if the first is loaded. Two skids abreast brake more surely; a second under the next axle, laid with a fork, about halves the distance. Where one may jump off, two are laid 10 to 15 m apart.
    keywords: { cs: ['odraz', 'dvě zarážky'], en: ['loose shunting', 'two skids'] }

  - id: storing-skids
    articles: [801, 802, 803]
    title: { cs: 'Uložení zarážek', en: 'Keeping skids' }
    text:
      cs: |-
        Na spádovišti leží u každé koleje nejméně dvě, jinde určí počet ZDD. Po posunu se z kolejnic uklidí, neurčí-li ZDD jinak. Zarážkové brzdy obsluhují jen zkušení zaměstnanci.
      en: |-
        In a hump yard each track has at least two; elsewhere the local rules give the number. After shunting they are cleared from the rails unless those rules say otherwise. Only experienced staff work skid brakes.
    keywords: { cs: ['spádoviště', 'patenty'], en: ['hump yard'] }
