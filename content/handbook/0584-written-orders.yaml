kind: handbook
version: 1
id: written-orders
title: { cs: 'Písemné rozkazy', en: 'Written orders' }
cards:
  - id: kinds-of-written-order
    articles: [584, 585, 586, 587, 588]
    title: { cs: 'Druhy písemných rozkazů', en: 'Kinds of written order' }
    text:
      cs: |-
        Rozkazy zpravují strojvedoucího o mimořádnostech:
        - V, bílý: vše, pro co není jiný; nahradí jej i část Jiné příkazy ostatních rozkazů,
        - Op, žlutý: zvlášť opatrná jízda,
        - Z, zelený: automatický blok,
        - Pv, bílý: diktovaný příkaz vlaku,
        - V PMD, bílý: posun mezi dopravnami.
        Mimořádně platí i rozkaz mimo tiskopis, má-li razítko, podpis, pořadové číslo, předepsaný vzor a počet stejnopisů. Píší se jen pokyny, které příjemce musí plnit.
      en: |-
        Orders tell the driver of anything out of the ordinary:
        - V, white: whatever has no other form; the Other instructions part of the other orders may serve instead,
        - Op, yellow: special caution,
        - Z, green: automatic block,
        - Pv, white: dictated,
        - V PMD, white: shunting out on the line.
        Exceptionally an order off the form is valid if stamped, signed, numbered and in the prescribed pattern and number of copies. Include only what the recipient must carry out.
    keywords:
      cs: ['barvy', 'tiskopisy', 'co je písemný rozkaz', 'rozkaz V', 'Op', 'Z', 'Pv']
      en: ['colours', 'forms', 'what written orders there are']
  - id: dictating-order-pv
    articles: [589, 590]
    title: { cs: 'Diktování rozkazu Pv', en: 'Dictating order Pv' }
    text:
      cs: |-
        Pv se užije jen tam, kde předpis žádá písemný rozkaz; svazek je na každém činném či pohotovém hnacím vozidle jedoucím na trať. Výpravčí jej nejprve sepíše sám (nemá-li tiskopis, do telefonního zápisníku), nadiktuje a sdělí příjmení a číslo. Strojvedoucí píše jen při stání a sdělí své příjmení. Nahrává-li se hovor, výpravčí nic nepíše a místo čísla to oznámí.
      en: |-
        Pv is used only where a written order is required; every working or ready traction unit going on the line carries a pad. The dispatcher writes it first (in the telephone log if there is no form), dictates it and gives surname and number. The driver writes only at a stand and gives their surname. If the call is recorded, the dispatcher writes nothing and says so in place of the number.
    keywords: { cs: ['příkaz vlaku', 'fonogram'], en: ['dictated order', 'message number'] }
  - id: copies-of-an-order
    articles: [591, 592, 593]
    title: { cs: 'Prvopis a průpisy', en: 'Original and copies' }
    text:
      cs: |-
        Rozkaz se píše průpisem na dva či tři stejně číslované listy, Pv u výpravčího bez průpisu. Potvrzený prvopis zůstává ve svazku, průpis dostane vedoucí strojvedoucí, není-li určen jen jinému. Rozkaz ke stažení sběračů dostanou strojvedoucí všech činných i pohotových hnacích vozidel. Vlaková četa má rozkaz vlastní, nebo druhý průpis společného.
      en: |-
        An order is written on two or three like-numbered sheets, the dispatcher's Pv with no copy. The signed original stays in the pad and the leading driver gets the copy, unless it is only for another. An order to lower pantographs goes to the drivers of all working and ready units. The train crew gets its own order or a second copy of a joint one.
    keywords: { cs: ['svazek', 'sběrače'], en: ['pad', 'pantographs'] }
  - id: orders-for-the-conductor
    articles: [594, 595]
    title: { cs: 'Rozkazy pro vedoucího vlakové čety', en: 'Orders for the chief conductor' }
    text:
      cs: |-
        Spolu se strojvedoucím se zpraví o mimořádném zastavení pro cestující, odklonu, mimořádném sunutí, přečíslování vlaku a změnách ve výluce služby výpravčího. Dále (bez čety strojvedoucí) o povinnostech vůči cestujícím, zastaveních zrušených na objízdné trase a podstatných změnách soupravy.
      en: |-
        Along with the driver, the chief conductor is told of an extra passenger stop, a diversion, unplanned propelling, renumbering and changes to a station's closing. They (or, with no crew, the driver) are also told of duties to passengers, stops dropped on a bypass route and major changes to the formation.
    keywords: { cs: ['vlakvedoucí', 'cestující'], en: ['guard', 'passengers'] }
  - id: passing-orders-on
    articles: [596, 597, 598]
    title: { cs: 'Předání rozkazů', en: 'Passing orders on' }
    text:
      cs: |-
        Při střídání či změně přípřeže se předají rozkazy pro neprojetou trať. Strojvedoucí to potvrdí v Knize předávky, nový vedoucí čety podpisem na každém rozkaze. Vedoucí zpraví členy čety, jejichž spolupráce je třeba, a zajistí informování cestujících. Pilot či druhý strojvedoucí podepíše prvopis, a nejde-li to už, podepíše se průpis.
      en: |-
        On relief, or when a pilot engine is added or removed, orders for the line ahead are handed over. Drivers confirm it in the handover book, a new chief conductor by signing each order. The chief conductor tells crew whose help is needed and sees that passengers are informed. A route pilot or second driver signs the original; if that is no longer possible, the copy is signed.
    keywords:
      cs: ['střídání', 'pilot', 'střídání strojvedoucích']
      en: ['relief', 'pilot', 'driver change']
  - id: writing-and-correcting-orders
    articles: [599, 600, 602]
    title: { cs: 'Sepsání, oprava a převzetí', en: 'Writing, correcting and accepting' }
    text:
      cs: |-
        Rozkaz je jasný, stručný, čitelný, psaný vodorovně, řazený podle kilometrů a jen s obecnými zkratkami. Oprava nesmí ubrat na srozumitelnosti, označí se jménem a provede i v prvopisu; číslo vlaku se po vydání neopravuje. Zkažené rozkazy zůstávají ve svazku. Podepsaný se ruší před příjemcem nebo novým rozkazem. Souběžné svazky téhož druhu se rozliší písmeny od A. Příjemce rozkaz před podpisem přečte a vadný odmítne.
      en: |-
        An order is clear, brief, legible, written horizontally, in kilometre order and with only common abbreviations. A correction must keep it intelligible, bear a name and be made on the original too; the train number is not corrected after issue. Spoilt orders stay in the pad. A signed one is cancelled before its recipient or by a new order. Parallel pads of one kind are lettered from A. The recipient reads before signing and refuses a defective order.
    keywords:
      cs: ['zkratky', 'zrušený rozkaz', 'chyba v rozkaze', 'podpis strojvedoucího']
      en: ['abbreviations', 'cancelled order', 'mistake in an order', 'signing']
  - id: who-writes-and-delivers
    articles: [603, 604]
    title: { cs: 'Kdo rozkaz sepisuje a doručuje', en: 'Who writes and delivers an order' }
    text:
      cs: |-
        Rozkazy V, Op, Z a V PMD sepisuje výpravčí. Může je nadiktovat výhybkáři (Op, část A, i strážníku oddílu), který text přečte zpět, uvede příjmení výpravčího, „zr“ a podpis. Op píše strážník oddílu i sám, rozkazy V pro PMD při výluce zaměstnanec pro řízení sledu; další osoby povoluje schvalovatel ZDD. Doručuje ten, kdo rozkaz sepsal, v odůvodněných případech jiný určený zaměstnanec.
      en: |-
        The dispatcher writes V, Op, Z and V PMD, or dictates them to a switchman (Op, part A, also to a keeper), who reads back and adds the dispatcher's surname, „zr“ and a signature. A keeper also writes Op alone, and the person in charge of movements in a closure writes V for its PMD; the approver of the local rules may allow others. The writer delivers the order or, with good reason, another designated employee.
    keywords: { cs: ['z rozkazu', 'doručení'], en: ['by order', 'delivery'] }
  - id: what-needs-a-written-order
    articles: [605]
    title: { cs: 'O čem se písemně zpravuje', en: 'What needs a written order' }
    text:
      cs: |-
        Po celou dobu trvání a s přesnou polohou se zpravuje o dočasných změnách dráhy ovlivňujících bezpečnost a plynulost a o:
        - přechodně neplatných návěstidlech a poškozených, která dovolují jízdu,
        - poruchách zařízení, trakce a vlakového zabezpečovače, které se strojvedoucího týkají,
        - pomalých jízdách a omezeních z přechodnosti,
        - dávání návěsti Pozor na žádost pracujících,
        - jiných mimořádnostech jízdy.
        Vlak, který už odjel a nemá spojení, lze zastavit a zpravit ústně přes jiného zaměstnance.
      en: |-
        For as long as they last, and with the exact place, drivers are told of temporary changes to the line affecting safety or flow, and of:
        - temporarily void signals, and damaged ones showing proceed,
        - failures of equipment, traction supply and cab signalling that affect them,
        - speed restrictions and route-availability limits,
        - sounding the warning at workers' request,
        - anything else unusual about the run.
        A train already gone and out of contact may be stopped and told orally through another employee.
    keywords: { cs: ['pomalá jízda', 'poškozené návěstidlo'], en: ['speed restriction', 'damaged signal'] }
  - id: where-order-v-is-issued
    articles: [606, 607]
    title: { cs: 'Kde a jak se vydává rozkaz V', en: 'Where and how order V is issued' }
    text:
      cs: |-
        Vydává se ve výchozí stanici a pak vždy na začátku dispozičního úseku, nejpozději v poslední obsazené stanici před místem platnosti. Lze požádat jinou stanici, ale bez její zprávy vlak za zpravený neplatí; nenahrávaná zpráva se zapíše. Nálepky se nepřekrývají a uvede se jejich počet. Jeden rozkaz smí v jednom dni či směně platit pro více vlaků téhož strojvedoucího, neobsahuje-li text Op či Z, jízdu kolem neobsluhovaného návěstidla ani rozkaz k odjezdu.
      en: |-
        It is issued at the origin and then at the start of each dispatching section, at the latest at the last staffed station before the place. Another station may be asked, but without its report the train counts as untold; an unrecorded report is logged. Stickers must not overlap and their number is stated. One order may cover one driver's several trains in a day or shift, unless it holds Op or Z text, leave to pass an unworked signal or an order to depart.
    keywords: { cs: ['dispoziční úsek', 'nálepky'], en: ['dispatching section', 'stickers'] }
  - id: when-order-op-is-issued
    articles: [608, 609, 610, 611]
    title: { cs: 'Rozkaz Op', en: 'Order Op' }
    text:
      cs: |-
        Část A nařizuje opatrnou jízdu přes přejezd, nedostala-li obsluha předvídaný odjezd, při poruše či vypnutí zařízení a na žádost udržujícího zaměstnance; ne však, jsou-li při poruše přes 72 hodin osazena návěstidla. Přejezd se určí kilometrem na tisíciny a sousedními místy. Část B nařizuje jízdu podle rozhledových poměrů za nemožného dorozumění.
        Vydává jej poslední obsazená stanice. Při poruše přejezdu může i stanice posledního zastavení; průjezd se pak dovolí až po jejím hlášení.
      en: |-
        Part A orders caution over a crossing whose keeper missed the announcement, whose equipment is failed or off, or at the maintainer's request; not if signs are up for a failure over 72 hours. The crossing is given by kilometre to three decimals and the places either side. Part B orders running on sight without communication.
        The last staffed station issues it. For a crossing failure the train's last stop may; passing is then allowed only after that station's report.
    keywords:
      cs: ['opatrná jízda', 'porucha přejezdu', 'kdy se píše rozkaz Op', 'opatrňák']
      en: ['caution order', 'crossing failure', 'when order Op is given']
  - id: when-order-z-is-issued
    articles: [612, 613, 614]
    title: { cs: 'Rozkaz Z', en: 'Order Z' }
    text:
      cs: |-
        Vydává se na automatickém bloku ve stanici, z níž platí:
        - část 1: nelze obsloužit hlavní návěstidlo na odjezdovém zhlaví,
        - část 2: blok je porouchán či vypnut a jede se v mezistaničním oddílu,
        - část 3: jízda po nesprávné koleji v mezistaničním oddílu.
        Text lze napsat i na rozkaz V. V úseku s odbočkou nahradí části 2 a 3 vždy rozkaz V s upraveným zněním podle ZDD; u stanice připojené jen jedním zhlavím jej může dát už předchozí stanice.
        V úseku s odbočkou se píše „Jedete v prostorovém oddílu mezi … a …“, popř. s dodatkem „po nesprávné koleji“.
      en: |-
        It is issued on automatic block at the station from which it applies:
        - part 1: a main signal at the exit throat cannot be worked,
        - part 2: the block is failed or off and the line is one section,
        - part 3: wrong-line running as one section.
        The text may go on order V. On a line with a junction, V with wording adapted in the local rules always replaces parts 2 and 3; for a station joined by one throat only, the previous station may issue it.
        With a junction, write „Jedete v prostorovém oddílu mezi … a …“, adding „po nesprávné koleji“ where it applies.
    keywords:
      cs: ['autoblok', 'odbočka', 'kdy se píše rozkaz Z']
      en: ['automatic block', 'junction', 'when order Z is given']
  - id: orders-for-a-planned-switch-off
    articles: [615, 616]
    title: { cs: 'Rozkazy při plánovaném vypnutí bloku', en: 'Orders for a planned block switch-off' }
    text:
      cs: |-
        Výlukový rozkaz může pro nesprávnou kolej či vypnutý autoblok se zneplatněnými návěstidly nařídit rozkaz V místo Z už v dispoziční, výchozí či poslední stanici zastavení. Rozkaz o vypnutí bloku či automatického hradla uvede začátek a konec, mezistaniční oddíl, popř. kolej, nejvýše 120 km/h pro rychlejší vlaky a neplatnost oddílových návěstidel. Při změně plánu výpravčí před odjezdem ověří, jak jsou vlaky zpraveny. Pv sepisuje strojvedoucí jen v předepsaných případech.
      en: |-
        For wrong-line running, or automatic block switched off with its signals voided, a closure order may prescribe V instead of Z, issued at the dispatching station, origin or last stop. An order on switching off the block or block post gives start and end, one-section running, the track if needed, 120 km/h at most for faster trains, and that block signals are void. If plans change, the dispatcher checks before departure what trains were told. The driver writes Pv only in prescribed cases.
    keywords: { cs: ['120 km/h', 'výlukový rozkaz'], en: ['120 km/h', 'closure order'] }
  - id: lost-and-expired-orders
    articles: [617, 618]
    title: { cs: 'Ztráta a platnost rozkazu', en: 'Lost and expired orders' }
    text:
      cs: |-
        Strojvedoucí má rozkazy u sebe. Nezná-li obsah ztraceného či nečitelného a nelze-li jej nadiktovat, jede podle rozhledových poměrů a přes přejezdy jako s Op, částí A, do nejbližší obsazené stanice, kde zastaví pro nový. Vedoucí obsluhy požádá při nejbližším zastavení v obsazené stanici. Rozkaz přestává platit splněním, zrušením jiným rozkazem, koncem jízdy a mimo vymezený čas.
      en: |-
        The driver keeps all orders at hand. If one is lost or illegible, its content unknown and dictation impossible, run on sight, taking crossings as under Op, part A, and stop at the next staffed station for a new one. The crew leader asks at the next stop in a staffed station. An order lapses when carried out, cancelled by another, at the end of the run and outside its stated time.
    keywords:
      cs: ['nečitelný rozkaz', 'konec platnosti', 'jak dlouho platí písemný rozkaz']
      en: ['illegible order', 'validity', 'how long an order is valid']
