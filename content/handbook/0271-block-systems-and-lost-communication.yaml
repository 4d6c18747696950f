kind: handbook
version: 1
id: block-systems-and-lost-communication
title: { cs: 'Traťová zařízení a nemožné dorozumění', en: 'Block systems and lost communication' }
cards:
  - id: semi-automatic-block-consent
    articles: [271, 273, 274]
    title: { cs: 'Poloautomatický blok a souhlas', en: 'Semi-automatic block and consent' }
    text:
      cs: |-
        Blok, hradlový či reléový, potřebuje součinnost obsluhy. Na obousměrné koleji postaví odjezdové návěstidlo jen stanice s traťovým souhlasem a vypravuje, dokud jej nevrátí; druhá o něj žádá telefonem či zařízením. Nemá-li blok souhlas, protisměrné jízdy se nabízejí a přijímají.
      en: |-
        This block, electromechanical or relay, needs people to work it. On a two-way line only the station with consent can clear its exit signal, and sends trains until it returns the consent; the other asks by phone or equipment. If the block has no consent, opposing trains are offered and accepted.
    keywords:
      cs: ['hradlo', 'směr jízdy', 'udělení traťového souhlasu', 'změna směru']
      en: ['block instrument', 'direction', 'granting line consent']
  - id: clearing-by-block-instrument
    articles: [277, 278]
    title: { cs: 'Odhláška poloautomatickým blokem', en: 'Clearing by semi-automatic block' }
    text:
      cs: |-
        Odhlašuje se obsluhou bloku. Upomínkou jsou tři delší zazvonění; při obsazeném oddílu se odpoví pěti a slovy „Trať obsazena. Lužný.“
        Jede-li nezavěšený postrk až k sousedovi, platí jen telefonická odhláška se slovy „s nezavěšeným postrkem“ a blok se obslouží až po ní. Předvídaný odjezd dodá: „Návěstidla přestavte na návěst ‚Stůj‘ hned za vlakem, ale poloautomatický blok obslužte až po telefonické odhlášce!“
      en: |-
        Clearance is given by working the block. Three long rings are a reminder; if the section is occupied, answer with five and „Trať obsazena. Lužný.“
        When an uncoupled banker runs through, only a telephone clearance with „s nezavěšeným postrkem“ counts, and the block is worked after it. The announcement adds: „Návěstidla přestavte na návěst ‚Stůj‘ hned za vlakem, ale poloautomatický blok obslužte až po telefonické odhlášce!“
    keywords:
      cs: ['upomínka', 'postrk', 'obsluha hradla', 'uvolnění oddílu']
      en: ['reminder', 'banker', 'releasing the block']
  - id: line-key-on-semi-automatic-block
    articles: [279, 280, 281]
    title: { cs: 'Traťový klíč na poloautomatickém bloku', en: 'The line key on semi-automatic block' }
    text:
      cs: |-
        Vracející se postrk dostane před odjezdem klíč a po návratu jej odevzdá; do jeho uzamčení nelze změnit souhlas ani postavit odjezd. Vlak se odhlašuje běžně, návrat postrku se jen ohlásí.
        Nelze-li klíč vyjmout, dostane postrk písemný rozkaz. Bez klíče výpravčí vyvěsí štítek a předvídaný odjezd končí: „… bez traťového klíče. Návěstidla smíte uzavřít, až vám ohlásím, že se postrk vrátil.“ Návěstidla jdou na Stůj, ale odhlašuje se až po zprávě „Postrk 79 831 se vrátil do Berkova. Dávejte postupně odhlášky. Starý.“
        Pro návrat postrku se oddílová návěstidla obsluhují; kde to na jednokolejné trati zařízení neumí, jede se na přivolávací návěst (i ruční). Na nesprávné koleji neplatí. Čas hlášení o návratu se zapíše jako odhláška.
      en: |-
        A returning banker gets the key before leaving and hands it back afterwards; until it is locked in, consent cannot change nor the exit signal clear. The train is cleared normally, the banker's return just reported.
        If the key is stuck, the banker gets a written order. With no key, the dispatcher hangs a label and the announcement ends: „… bez traťového klíče. Návěstidla smíte uzavřít, až vám ohlásím, že se postrk vrátil.“ Signals go to stop, but clearances wait for „Postrk 79 831 se vrátil do Berkova. Dávejte postupně odhlášky. Starý.“
        Block signals are worked for the returning banker; on a single line whose equipment cannot do so, it gets a call-on or hand call-on. On the wrong line they do not apply. The time its return is reported is recorded as a clearance.
    keywords: { cs: ['postrk', 'bez klíče'], en: ['banker', 'no key'] }
  - id: pre-announcing-on-block
    articles: [284]
    title: { cs: 'Předhláška na poloautomatickém bloku', en: 'Pre-announcing on semi-automatic block' }
    text:
      cs: |-
        Nedává-li předhlášku zařízení, dává se jako při telefonickém dorozumívání: jedním delším zazvoněním před vstupem vlaku do oddílu.
      en: |-
        Unless the equipment gives it, pre-announce as in telephone working: one long ring before the train enters the section.
    keywords: { cs: ['zvonění', 'hradlo'], en: ['bell', 'block post'] }
  - id: automatic-block-post-working
    articles: [286, 287, 288, 289]
    title: { cs: 'Automatické hradlo', en: 'The automatic block post' }
    text:
      cs: |-
        Obousměrné zařízení kontroluje volnost úseku a nahrazuje souhlas k odjezdu, odhlášku i předhlášku. Případné oddílové návěstidlo je samočinné a má telefon či jiné spojení. Přivolávací návěst na něm nezávisí na souhlasu ani volnosti a dává ji jen výpravčí přední stanice. V úseku s tímto návěstidlem se zadní stanici hlásí zadržení vlaku u vjezdu delší než 10 minut.
      en: |-
        This two-way equipment proves the line clear and replaces consent to depart, clearance and pre-announcement. Its block signal, if any, is automatic and has a phone or other link. Its call-on ignores consent and occupancy, and only the dispatcher ahead gives it. With such a signal, holding a train at the entry signal over 10 minutes is reported to the rear.
    keywords:
      cs: ['AH', '10 minut', 'co je automatické hradlo', 'jízda vlaků']
      en: ['call-on', '10 minutes', 'what an automatic block post is']
  - id: banker-at-automatic-block-post
    articles: [290, 291, 292]
    title: { cs: 'Postrk na automatickém hradle', en: 'Bankers at an automatic block post' }
    text:
      cs: |-
        Vracející se postrk dostane traťový klíč a vrátí jej, jak bylo sjednáno. Oddílové návěstidlo pro něj platí i proti souhlasu; mine je na přivolávací návěst. Nelze-li klíč vyjmout, dostane rozkaz V. Bez klíče se zavede telefonické dorozumívání, vyvěsí štítek a vlak se odhlásí až po hlášení o návratu postrku. Postrk lze také poslat až k sousedovi.
      en: |-
        A returning banker gets the line key and hands it back as agreed. The block signal applies to it even against consent, and is passed on a call-on. If the key is stuck it gets order V. With no key, use telephone working and a label, and clear the train only once the banker is reported back. It may instead be sent right through.
    keywords: { cs: ['traťový klíč', 'štítek'], en: ['line key', 'label'] }
  - id: automatic-block-post-failure
    articles: [298, 299, 300, 301]
    title: { cs: 'Porucha automatického hradla', en: 'Automatic block post failure' }
    text:
      cs: |-
        Selže-li jen oddílové návěstidlo, dá se přivolávací návěst, až když předchozí vlak dojel celý. Tlačítko se drží do pokynu zadní stanice nebo zjištění, že čelo minulo návěstidlo; dojde-li pak odhláška, smí jet další vlak.
        Nelze-li obsloužit odjezdové návěstidlo (mimo čl. 418), zavede se telefonické dorozumívání v mezistaničním oddílu. Nejde-li ani přivolávací návěst hradla, vlak dostane rozkaz o poruše, jízdě v mezistaničním oddílu a neplatnosti návěstidla.
        Znění (kolej jen tam, kde se smí jezdit proti správnému směru): „Automatické hradlo je poroucháno. Do … jedete v mezistaničním oddílu po traťové koleji číslo … Oddílové návěstidlo automatického hradla v km … pro vaši jízdu neplatí.“
      en: |-
        If only the block signal fails, give the call-on once the previous train has arrived complete. Hold the button until the rear station says so or you know the front has passed; if a clearance then comes, another train may follow.
        If the exit signal cannot be worked (except under art. 418), use telephone working as one section. If the post's call-on fails too, the train gets an order stating the failure, one-section running and that the signal is void.
        Wording (the track only where running against the right direction is allowed): „Automatické hradlo je poroucháno. Do … jedete v mezistaničním oddílu po traťové koleji číslo … Oddílové návěstidlo automatického hradla v km … pro vaši jízdu neplatí.“
    keywords: { cs: ['přivolávací návěst', 'mezistaniční oddíl'], en: ['call-on', 'one section'] }
  - id: stopped-at-automatic-block-post
    articles: [302]
    title: { cs: 'Vlak stojí u automatického hradla', en: 'Stopped at an automatic block post' }
    text:
      cs: |-
        Strojvedoucí volá přední stanici (i přes zadní) po 10 minutách, u zhaslého či pochybného návěstidla ihned. Dojel-li předchozí vlak celý, výpravčí nadiktuje Pv: „Oddílové návěstidlo automatického hradla se pro vaši jízdu neobsluhuje. Vjezd do druhého traťového oddílu povolen.“ Bez spojení jede vlak nejdříve 10 minut po zastavení podle rozhledových poměrů k vjezdovému návěstidlu, přes přejezdy s PZS jako s Op, částí A, popř. podle návěsti Očekávejte otevřený přejezd.
      en: |-
        The driver calls the station ahead (or via the rear one) after 10 minutes, or at once at a dark or doubtful signal. If the previous train is in complete, Pv is dictated: „Oddílové návěstidlo automatického hradla se pro vaši jízdu neobsluhuje. Vjezd do druhého traťového oddílu povolen.“ Without contact, the train may go on sight to the entry signal 10 minutes after stopping, taking light-signalled crossings as under Op, part A, or as an Expect open crossing sign directs.
    keywords: { cs: ['rozkaz Pv', 'zhaslé návěstidlo'], en: ['dictated order', 'dark signal'] }
  - id: automatic-block-working
    articles: [304, 305, 306]
    title: { cs: 'Automatický blok', en: 'Automatic block' }
    text:
      cs: |-
        Blok kontroluje volnost, samočinně řídí oddílová návěstidla, přenáší návěsti na hnací vozidlo a nahrazuje souhlas k odjezdu, odhlášku i předhlášku. Vlaky se vypravují podle následného či elektrického mezidobí a nesmí jich být v úseku více než oddílů. Jsou-li v něm oddílová návěstidla, hlásí se zadní stanici zadržení u vjezdu delší než 10 minut.
      en: |-
        The block proves the line clear, works the block signals, sends aspects to the cab and replaces consent to depart, clearance and pre-announcement. Trains follow at the ordinary or electrical headway, never more of them than sections. Where there are block signals, holding a train at the entry signal over 10 minutes is reported to the rear.
    keywords:
      cs: ['autoblok', 'mezidobí', 'co je automatický blok', 'následný vlak', 'předvídaný odjezd']
      en: ['headway', 'following trains', 'sending a following train']
  - id: banker-on-automatic-block
    articles: [307, 308]
    title: { cs: 'Postrk na automatickém bloku', en: 'Bankers on automatic block' }
    text:
      cs: |-
        Postrk vracející se po nesprávné koleji má traťový klíč a oddílová návěstidla pro něj neplatí. Vrací-li se po správné, klíč nemá, návěstidla platí a poslední (u čtyřznaku předposlední) bere jako Výstrahu. Nelze-li klíč vyjmout, dostane písemný rozkaz; tehdy, i kde se klíč nevydává, se zavede telefonické dorozumívání, vyvěsí štítek a vlak se odhlásí až po návratu postrku. Postrk lze též poslat až k sousedovi.
      en: |-
        A banker returning on the wrong line has the line key, and block signals do not apply to it. Returning on the right line it has no key, obeys them, and takes the last (four-aspect: last but one) as Caution. If the key is stuck it gets a written order; then, and where no key is issued, use telephone working and a label, clearing the train only once the banker is back. It may instead run right through.
    keywords: { cs: ['traťový klíč', 'návrat'], en: ['line key', 'return'] }
  - id: automatic-block-faults
    articles: [309, 310, 311]
    title: { cs: 'Poruchy na automatickém bloku', en: 'Faults on automatic block' }
    text:
      cs: |-
        Selže-li jen odjezdové návěstidlo, odjede vlak na správnou kolej (u obousměrného bloku se souhlasem) na přivolávací návěst, i ruční, rozkaz Z část 1 nebo Pv část 2, po uplynutí mezidobí a po uvolnění prvního oddílu, lze-li je zjistit.
        Telefonické dorozumívání je nutné, nedovolí-li jízdu aspoň dvě návěstidla úseku, ač je volno a souhlas udělen, nebo odjezdové v úseku bez oddílových; při jednom je možné. Při poruše kontrolek se jezdí dál a činnost se ověřuje osobně či dotazy.
      en: |-
        If only the exit signal fails, a train leaves on the right line (with consent, on two-way block) by call-on, hand call-on, order Z part 1 or Pv part 2, after the headway and, where that can be established, with the first section free.
        Telephone working is required if two or more signals fail to clear despite free sections and consent, or the exit signal does where there are no block signals; with one it is optional. If indicator lamps fail, carry on and verify in person or by asking.
    keywords:
      cs: ['rozkaz Z', 'dvě návěstidla', 'porucha autobloku', 'odjezdové návěstidlo nejde postavit']
      en: ['order Z', 'two signals', 'automatic block failure', 'exit signal will not clear']
  - id: passing-a-permissive-signal
    articles: [312]
    title: { cs: 'Stůj na automatickém bloku', en: 'Stop on automatic block' }
    text:
      cs: |-
        Vlak zastaví, i u zhaslého či pochybného návěstidla, a k dalšímu jede podle rozhledových poměrů. Vidí-li vlak před sebou, čeká ještě 5 minut po jeho odjezdu z dohledu; při viditelnosti pod 100 m čeká 5 minut. Přejezdy s PZS projíždí jako s Op, částí A, popř. podle návěsti Očekávejte otevřený přejezd. Dovoluje-li u zhaslého či pochybného návěstidla jízdu opakovač, řídí se jím. Závadu ohlásí příští stanici, bez rádia tam zastaví.
      en: |-
        Stop, also at a dark or doubtful signal, then run on sight to the next. With a train visible ahead, wait until 5 minutes after it leaves your sight; with visibility under 100 m, wait 5 minutes. Take light-signalled crossings as under Op, part A, or as an Expect open crossing sign directs. At a dark or doubtful signal, follow a proceed cab signal. Report the fault to the next station, stopping there if there is no radio.
    keywords:
      cs:
        ['permisivní návěstidlo', '100 metrů', 'jízda kolem oddílového návěstidla na Stůj', 'podle rozhledu']
      en: ['permissive', '100 metres', 'passing a red automatic signal']
  - id: communication-impossible
    articles: [318, 319]
    title: { cs: 'Nemožné dorozumění', en: 'When communication is impossible' }
    text:
      cs: |-
        Nastává při současné poruše spojení i případného traťového zařízení; napřed se zkusí náhradní spojení podle ZDD. Vypravuje jen držitel povolenky, až dojedou všechny vlaky a PMD dříve přijaté, odsouhlasené či ohlášené. Jiné dohody neplatí. Po obnově spojení výpravčí zjistí, co je na trati, a před první jízdou je pro každou kolej nutná odhláška za posledním vlakem či zpráva o PMD.
      en: |-
        This means the phones and any block equipment have both failed; first try the substitutes in the local rules. Only the permit holder sends trains, once every train and PMD earlier accepted, agreed or announced has arrived. Other agreements lapse. When contact returns, establish what is on the line; each track needs the last train's clearance or a PMD report before anything moves.
    keywords:
      cs: ['porucha spojení', 'povolenka', 'nejde žádný telefon', 'nedovolám se sousední stanici']
      en: ['dead phones', 'permit', 'no communication', 'all phones down']
  - id: the-permit-and-its-colours
    articles: [320, 321, 322, 323]
    title: { cs: 'Povolenka', en: 'The permit' }
    text:
      cs: |-
        Opravňuje k výpravě vlaků a PMD za nemožného dorozumění. OPŘ vydá jednu pro každý úsek a kolej, může i pro úseky k odbočce či obvod stanice. Jednokolejná trať má bílou, uloženou ve stanici vypravující ke konci trati. Dvoukolejná má červenou pro první a modrou pro druhou kolej, vždy ve stanici, pro niž je kolej správná. Pro více kolejí určí postup ředitel OPŘ.
      en: |-
        It authorises sending trains and PMD without communication. The regional office (OPŘ) issues one per line and track, and may do so for junction sections or within a station. A single line's is white, kept at the station sending trains towards the end of the line. On double track it is red for track 1 and blue for track 2, kept where that track is the right one for departures. For more tracks the OPŘ director decides.
    keywords:
      cs: ['barva', 'uložení', 'k čemu je povolenka', 'co je povolenka']
      en: ['colour', 'where kept', 'what the permit is for', 'token']
  - id: replacing-a-permit
    articles: [324, 325]
    title: { cs: 'Zničená a ztracená povolenka', en: 'A destroyed or lost permit' }
    text:
      cs: |-
        Než OPŘ dodá novou, vystaví přednosta prozatímní s razítkem a podpisem (na dvoukolejné trati orámovanou barvou koleje); po dodání ji ihned zničí. Pokaždé se zpraví sousední přednosta a výpravčí. Při ztrátě či neprokázaném zničení se nová označí jako náhradní a ZDD uvede, že platí jen ta.
      en: |-
        Until OPŘ sends a new one, the stationmaster issues a stamped, signed provisional permit (on double track framed in the track's colour), and destroys it when the new one comes. The neighbouring stationmaster and the dispatchers are told each time. After loss or unproven destruction the new one is marked as a replacement, and the local rules say only it is valid.
    keywords:
      cs: ['prozatímní', 'náhradní', 'ztráta povolenky']
      en: ['provisional', 'replacement', 'lost permit']
  - id: using-and-sending-the-permit
    articles: [326, 327, 328]
    title: { cs: 'Užití a předání povolenky', en: 'Using and sending the permit' }
    text:
      cs: |-
        Na trati s blokem či automatickým hradlem povolenka nestačí, nemá-li výpravčí souhlas nebo jej obsloužil při vzniku poruchy (hradlový blok, okénko zůstalo bílé) či během ní (ostatní zařízení): musí mít jistotu, že nejede a nepojede protivlak.
        Povolenka se posílá s písemnou zprávou vlakem či poslem: při střídavé jízdě každým vlakem, ve sledu posledním. Odevzdání nařídí rozkaz Op, část B (rozkaz V); neodevzdá-li ji strojvedoucí ihned sám, výpravčí se zeptá.
      en: |-
        With block equipment the permit is not enough if the dispatcher lacks consent, or worked it as the failure began (electromechanical block, window still white) or during it (other types): they must be certain no opposing train has left or will.
        The permit travels with a written message by train or messenger: on every train if they alternate, otherwise on the last. Op, part B (or V) orders its delivery; if the driver does not hand it over at once, the dispatcher asks.
    keywords:
      cs: ['traťový souhlas', 'posel', 'kdo smí vypravit vlak bez spojení', 'poslat povolenku']
      en: ['consent', 'messenger', 'who may send a train with no communication']
  - id: ordering-running-on-sight
    articles: [329, 330, 331, 332]
    title: { cs: 'Nařízení jízdy podle rozhledu', en: 'Ordering running on sight' }
    text:
      cs: |-
        Vlak odjede nejdříve 10 minut po předchozím, popř. po delším elektrickém mezidobí. Jízda se nařídí ústně a rozkazem Op, částí B, jen do sousední stanice, včetně zastavení v ní. Část A se přidá pro přejezdy se závoráři a PZS bez kontroly. Strážník oddílu bez odhlášky vlak zadrží (nemusí, nese-li návěst jízdy za nemožného dorozumění), nezpravenému vydá Op sám a dodrží 10 minut.
      en: |-
        A train leaves at least 10 minutes after the last, or after a longer electrical headway. It is ordered orally and by Op, part B, only to the next station, with a stop there. Part A is added for manned crossings and unmonitored lights. A keeper lacking a clearance holds the train (not needed if it carries the no-communication head signal), issues Op if it has no order, and keeps the 10 minutes.
    keywords:
      cs: ['10 minut', 'Op B', 'rozkaz Op část B', 'odstup vlaků bez spojení']
      en: ['10 minutes', 'caution order', 'order Op part B', 'interval with no communication']
  - id: signals-and-crew-on-sight
    articles: [333, 334, 335, 336, 337]
    title: { cs: 'Návěstidla a zaměstnanci bez spojení', en: 'Signals and staff without communication' }
    text:
      cs: |-
        Oddílová návěstidla neplatí, staniční ano. Vjezdové jde na Stůj hned za čelem a podle rozhledu se jede až do zastavení. Cesta se nařizuje bez čísla vlaku: „Z Nučic na třetí kolej.“ Výhybkáři znají pořadí vlaků a sledují trať. Vedoucí strojvedoucí dostane Op, ostatní se zpraví ústně. Řídí se z předního stanoviště v čele, kromě návratu z trati a sunutého vlaku už na trati. Závory na požádání se otevřou jen v nutném případě, neblíží-li se vlak ani PMD.
        Číslo vlaku se do zápisů doplní po příjezdu. Hlášení cesty: „Z Nučic na třetí kolej postaveno a volno. Šimánek.“
      en: |-
        Block signals are void; station signals apply. The entry signal returns to stop right behind the front, and the train runs on sight until it stops. The route is ordered without a number: „Z Nučic na třetí kolej.“ Switchmen are told the train order and watch the line. The leading driver gets Op, others are told orally. Drive from the leading cab, except when returning or already propelling on the line. On-request barriers open only if necessary, with nothing approaching.
        The train number is added to the records after arrival. The route report: „Z Nučic na třetí kolej postaveno a volno. Šimánek.“
    keywords: { cs: ['rozhledové poměry', 'závory'], en: ['on sight', 'barriers'] }
  - id: permit-returns-and-closings
    articles: [338, 339, 340, 341]
    title: { cs: 'Povolenka při návratu a výluce služby', en: 'The permit with returns and closings' }
    text:
      cs: |-
        Vlak či postrk vracející se z trati musí mít povolenku s sebou. Má-li dojít k sousedovi, jede vlak bez postrku, nebo postrk až tam. Do deníku se píše „s povolenkou“.
        Bez dorozumění výpravčí nezahájí výluku služby; vlaky k němu dostanou Op, část B, a rozkaz V o obsazení stanice. Trvá-li už výluka, vypravuje jen držitel povolenky do této stanice a nástup služby se oznámí písemně prvním vlakem. Jiné uložení povolenky uvede rozkaz o výluce služby.
      en: |-
        A train or banker returning from the line must carry the permit. If the permit must reach the neighbour, the banker stays behind or runs through. The register says „s povolenkou“.
        Without communication a station does not close; trains to it get Op, part B, and order V saying it is staffed. If already closed, only the holder of the permit to it sends trains, and reopening is notified in writing by the first train. The closing order covers keeping the permit elsewhere.
    keywords: { cs: ['postrk', 'neobsazená stanice'], en: ['banker', 'unstaffed station'] }
  - id: pmd-and-records-on-sight
    articles: [342, 343, 344]
    title: { cs: 'PMD a zápisy bez spojení', en: 'PMD and records without communication' }
    text:
      cs: |-
        PMD smí jen zjišťovat či obnovovat stav koleje, trakčního vedení a zařízení nebo doručit povolenku, a vždy ji veze. Uvázne-li vlak či PMD s povolenkou bez spojení, pomocný vlak nejede, dokud povolenku zadní stanice nemá. Červeně se zapíše: „V 8.20 zahájena jízda podle rozhledových poměrů mezi stanicemi Jihlava a Dobronín.“ Zrušení se dohodne po obnově spojení při volném úseku, oznámí výhybkářům a stanovištím a zapíše obdobně.
      en: |-
        A PMD may only inspect or restore track, overhead line and equipment, or deliver the permit, and always carries it. If a train or PMD with the permit stalls out of contact, no assisting train goes until the rear station has the permit. Record in red: „V 8.20 zahájena jízda podle rozhledových poměrů mezi stanicemi Jihlava a Dobronín.“ The end is agreed once contact is back and the line free, told to switchmen and posts, and recorded likewise.
    keywords:
      cs: ['pomocný vlak', 'zrušení', 'obnovení spojení', 'konec jízdy podle rozhledu']
      en: ['assisting train', 'ending', 'communication restored']
