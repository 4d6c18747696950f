kind: questions
version: 1

questions:
  - id: one-way-track-telephone
    card: telephone-working-basics
    articles: [237]
    ask:
      cs: 'Čím se při telefonickém dorozumívání zabezpečují následné vlaky na jednosměrně pojížděné koleji, není-li nařízeno více?'
      en: 'Under telephone working, what protects following trains on a one-way track, if nothing more is ordered?'
    right:
      cs: 'Telefonickou odhláškou.'
      en: 'A telephone clearance.'
    wrong:
      - cs: 'Nabídkou a přijetím bez odhlášky.'
        en: 'Offer and acceptance, with no clearance.'
      - cs: 'Povolenkou, kterou veze každý vlak.'
        en: 'A permit carried by every train.'
    why:
      cs: 'Nabídka a přijetí jsou tam třeba, jen je-li to nařízeno.'
      en: 'Offer and acceptance are needed there only when ordered.'

  - id: offer-through-third-party
    card: telephone-working-basics
    articles: [239]
    ask:
      cs: 'Se sousedním výpravčím se nelze spojit přímo, vzkaz by ale mohl předat hláskař. Lze tak vlak nabídnout?'
      en: 'You cannot reach the next dispatcher directly, but a block keeper could relay a message. Can the train be offered that way?'
    right:
      cs: 'Ne, jde o nemožné dorozumění.'
      en: 'No, communication counts as impossible.'
    wrong:
      - cs: 'Ano, zapíše-li hláskař obě znění.'
        en: 'Yes, if the keeper logs both messages.'
      - cs: 'Ano, ale jen u vlaku bez cestujících.'
        en: 'Yes, but only for a train without passengers.'
    why:
      cs: 'Nabídka a přijetí musí proběhnout přímo mezi výpravčími.'
      en: 'Offer and acceptance must pass directly between the dispatchers.'

  - id: offer-on-other-circuit
    card: telephone-working-basics
    articles: [239]
    ask:
      cs: 'Co je navíc nutné při nabídce na jiném než traťovém spojení?'
      en: 'What extra step does an offer need on a circuit other than the line circuit?'
    right:
      cs: 'Oba výpravčí se ohlásí plným názvem stanice a příjmením.'
      en: 'Both dispatchers give the full station name and their surname.'
    wrong:
      - cs: 'Hovor musí vyslechnout a potvrdit také vlakový dispečer.'
        en: 'The train controller must also listen to the call and confirm it.'
      - cs: 'Vlak se zpraví rozkazem Op, část B.'
        en: 'The train is given order Op, part B.'
    why:
      cs: 'Například: „Zde stanice Popelín, výpravčí Richter“.'
      en: 'For example: „Zde stanice Popelín, výpravčí Richter“.'

  - id: who-logs-refusal
    card: telephone-working-basics
    articles: [240]
    ask:
      cs: 'Jak se zapisuje odmítnutí nabídky?'
      en: 'How is a refused offer logged?'
    right:
      cs: 'Nabízející zapíše do poznámek čas a slovo „čekat“.'
      en: 'The offering dispatcher notes the time and „čekat“ under remarks.'
    wrong:
      - cs: 'Odmítající zapíše červeně přes volné sloupce čas a důvod.'
        en: 'The refusing dispatcher logs the time and reason in red across the columns.'
      - cs: 'Nezapisuje se, stejně jako nabídka.'
        en: 'It is not logged, just like the offer.'
    why:
      cs: 'Přijetí zapisují oba, odmítnutí jen ten, kdo nabízel.'
      en: 'Both log an acceptance; only the one who offered logs a refusal.'

  - id: offer-with-banker-out
    card: when-to-offer
    articles: [241]
    ask:
      cs: 'Od předchozího vlaku se má z trati vrátit postrk. Kdy nejdříve smíte nabídnout další vlak?'
      en: 'The previous train’s banker is to return from the line. How soon may you offer the next train?'
    right:
      cs: 'Až je postrk zpět a došla odhláška za vlakem.'
      en: 'Once the banker is back and the train’s clearance has come.'
    wrong:
      - cs: 'Jakmile postrk ohlásí, že se vrací.'
        en: 'As soon as the banker reports that it is returning.'
      - cs: 'Po uplynutí následného mezidobí.'
        en: 'When the headway has passed.'
    why:
      cs: 'Nabídce brání chybějící odhláška i postrk, který se ještě nevrátil.'
      en: 'Both a missing clearance and a banker still out prevent an offer.'

  - id: offer-after-accepting-opposing
    card: when-to-offer
    articles: [241]
    ask:
      cs: 'Na jednokolejné trati jste přijali protivlak, který je dosud na cestě. Smíte už nabídnout svůj vlak?'
      en: 'On a single line you have accepted an opposing train, which is still on its way. May you offer yours yet?'
    right:
      cs: 'Ne, musí nejprve přijet.'
      en: 'No, it has to arrive first.'
    wrong:
      - cs: 'Ano, přijede-li do 5 minut.'
        en: 'Yes, if it is due within 5 minutes.'
      - cs: 'Ano, minul-li poslední hlásku.'
        en: 'Yes, if it has passed the last block post.'
    why:
      cs: 'Protivlak musí přijet a musí za ním být dána odhláška.'
      en: 'The opposing train must arrive and its clearance must be given.'

  - id: joined-clearance-and-offer
    card: wording-of-an-offer
    articles: [243]
    ask:
      cs: 'Kdy lze při křižování spojit odhlášku s nabídkou?'
      en: 'When trains cross, when may a clearance be joined to an offer?'
    right:
      cs: 'V mezistaničním oddílu, je-li mezi vlaky nejvýše 5 minut.'
      en: 'In a station-to-station section, with at most 5 minutes between the trains.'
    wrong:
      - cs: 'V každém oddílu, je-li mezi vlaky nejvýše 10 minut.'
        en: 'In any section, with at most 10 minutes between the trains.'
      - cs: 'Nikdy, jde vždy o dva hovory.'
        en: 'Never; they are always two calls.'
    why:
      cs: 'Rozdíl mezi příjezdem jednoho a odjezdem druhého vlaku nesmí přesáhnout 5 minut.'
      en: 'No more than 5 minutes may separate one train’s arrival from the other’s departure.'

  - id: offer-opening-after-opposing
    card: wording-of-an-offer
    articles: [243]
    ask:
      cs: 'Jak začíná nabídka při jízdě v traťových oddílech po příjezdu protivlaku 1519?'
      en: 'On a line with block posts, how does the offer begin after opposing train 1519 has arrived?'
    right:
      cs: '„Vlak 1519 dojel.“'
      en: '„Vlak 1519 dojel.“'
    wrong:
      - cs: '„Trať je za vlakem 1519 volná.“'
        en: '„Trať je za vlakem 1519 volná.“'
      - cs: '„Vlak 1519 uvolnil první traťový oddíl.“'
        en: '„Vlak 1519 uvolnil první traťový oddíl.“'
    why:
      cs: 'Po této větě následuje běžná nabídka s časem a příjmením.'
      en: 'The ordinary offer, with time and surname, follows that sentence.'

  - id: refusal-words
    card: accepting-and-refusing
    articles: [244]
    ask:
      cs: 'Kterými slovy se odmítá nabídnutý vlak?'
      en: 'Which words refuse an offered train?'
    right:
      cs: '„Nikoliv, čekejte. Benč.“'
      en: '„Nikoliv, čekejte. Benč.“'
    wrong:
      - cs: '„Trať obsazena. Benč.“'
        en: '„Trať obsazena. Benč.“'
      - cs: '„Ne, vlak nepřijímám. Benč.“'
        en: '„Ne, vlak nepřijímám. Benč.“'
    why:
      cs: 'K tomu se sdělí příčina a předpokládaná doba trvání zákazu.'
      en: 'The reason and its expected duration are given as well.'

  - id: after-refusal-reason-ends
    card: accepting-and-refusing
    articles: [244]
    ask:
      cs: 'Odmítli jste vlak pro nedostatek volných kolejí a kolej se uvolnila. Co následuje?'
      en: 'You refused a train for want of a free track, and one is now free. What follows?'
    right:
      cs: 'Vyzvu souseda, aby nabídku zopakoval.'
      en: 'I invite the neighbour to offer it again.'
    wrong:
      - cs: 'Vlak přijmu bez nové nabídky.'
        en: 'I accept it without a new offer.'
      - cs: 'Vyčkám, až se soused ozve sám.'
        en: 'I wait for the neighbour to call.'
    why:
      cs: 'Bez nové nabídky lze přijmout jen po zdržení kvůli ohlášení předvídaného odjezdu ve stanici.'
      en: 'A new offer can be skipped only after a pause to pass the announcement to station staff.'

  - id: cancelled-acceptance-entry
    card: cancelling-an-acceptance
    articles: [248]
    ask:
      cs: 'Přijetí vlaku bylo zrušeno. Kam zapíšete jeho pozdější jízdu?'
      en: 'A train’s acceptance was cancelled. Where do you enter its later run?'
    right:
      cs: 'Na nový dvouřádek.'
      en: 'On a new double line.'
    wrong:
      - cs: 'Nad přeškrtnuté údaje téhož dvouřádku.'
        en: 'Above the struck entries on the same double line.'
      - cs: 'Do poznámek původního dvouřádku.'
        en: 'Under remarks on the original double line.'
    why:
      cs: 'Původní záznamy se čitelně škrtnou a červeně se připíše zrušení přijetí.'
      en: 'The old entries are struck out legibly and the cancellation is added in red.'

  - id: informal-acceptance
    card: cancelling-an-acceptance
    articles: [249]
    ask:
      cs: 'Soused odpoví na nabídku jen „Jo, pošli ho“. Smíte dovolit jízdu?'
      en: 'The neighbour answers your offer with just "Yes, send it". May you allow the run?'
    right:
      cs: 'Ne, přijetí nemá předepsané znění.'
      en: 'No, the acceptance is not in the prescribed wording.'
    wrong:
      - cs: 'Ano, smysl je jednoznačný.'
        en: 'Yes, the meaning is unambiguous.'
      - cs: 'Ano, pokud je hovor zaznamenáván záznamovým zařízením.'
        en: 'Yes, provided that the call is being saved by a voice recorder.'
    why:
      cs: 'Bez předepsaného znění přijetí se jízda dovolit nesmí.'
      en: 'Without the prescribed wording of acceptance the run may not be allowed.'

  - id: who-gives-clearance
    card: giving-a-clearance
    articles: [252]
    ask:
      cs: 'Kdo smí ve stanici dávat a přijímat telefonickou odhlášku?'
      en: 'Who may give and take a telephone clearance at a station?'
    right:
      cs: 'Jen výpravčí.'
      en: 'Only the dispatcher.'
    wrong:
      - cs: 'Výpravčí nebo výhybkář, který viděl konec vlaku.'
        en: 'The dispatcher, or a switchman who saw the tail.'
      - cs: 'Každý, koho výpravčí pověří.'
        en: 'Anyone the dispatcher appoints.'
    why:
      cs: 'Ve stanici je to vyhrazeno výpravčímu, na hlásce hláskaři.'
      en: 'It is reserved to the dispatcher at a station and the keeper at a block post.'

  - id: clearance-conditions
    card: giving-a-clearance
    articles: [254]
    ask:
      cs: 'Vlak minul vjezdové návěstidlo. Co ještě musí platit, abyste směli dát odhlášku?'
      en: 'A train has passed the entry signal. What else must hold before you give the clearance?'
    right:
      cs: 'Je celý a návěstidlo za ním ukazuje Stůj.'
      en: 'It is complete and the signal behind it is at stop.'
    wrong:
      - cs: 'Zastavil a jeho cesta je zrušena.'
        en: 'It has stopped and its route is released.'
      - cs: 'Nic, stačí, že návěstidlo minul.'
        en: 'Nothing; passing the signal is enough.'
    why:
      cs: 'Na zastavení se nečeká; rozhoduje celistvost vlaku a jeho krytí návěstidlem.'
      en: 'There is no waiting for it to stop; it must be complete and protected by the signal.'

  - id: clearance-acknowledgement-words
    card: giving-a-clearance
    articles: [254]
    ask:
      cs: 'Jak potvrdíte odhlášku „Vlak 8309 v Popelíně. Lněnička.“?'
      en: 'How do you acknowledge the clearance „Vlak 8309 v Popelíně. Lněnička.“?'
    right:
      cs: '„Vlak 8309 v Popelíně. Rozuměl Jirků.“'
      en: '„Vlak 8309 v Popelíně. Rozuměl Jirků.“'
    wrong:
      - cs: '„Ano, přijímám odhlášku. Jirků.“'
        en: '„Ano, přijímám odhlášku. Jirků.“'
      - cs: '„Trať volná. Rozuměl Jirků.“'
        en: '„Trať volná. Rozuměl Jirků.“'
    why:
      cs: 'Opakuje se číslo vlaku i dopravna a připojí se slovo Rozuměl s příjmením.'
      en: 'The train number and post are repeated, followed by Rozuměl and the surname.'

  - id: complete-by-equipment
    card: giving-a-clearance
    articles: [255]
    ask:
      cs: 'Kdy lze podle indikací zabezpečovacího zařízení zjistit, že vlak dojel celý?'
      en: 'When may the signalling indications be used to establish that a train is complete?'
    right:
      cs: 'Dovoluje-li to ZDD podle podkladů SDC.'
      en: 'If the local rules allow it, on the SDC’s data.'
    wrong:
      - cs: 'Ve všech stanicích s kolejovými obvody bez dalšího.'
        en: 'At every station with track circuits, with no further condition.'
      - cs: 'Jen za snížené viditelnosti.'
        en: 'Only in poor visibility.'
    why:
      cs: 'Tento způsob musí výslovně dovolit ZDD.'
      en: 'The local rules must expressly allow this method.'

  - id: answer-train-not-in
    card: overdue-and-relayed-clearance
    articles: [256]
    ask:
      cs: 'Soused se ptá „Dojel vlak 611 do Dobronína?“ a vlak je ještě v oddílu. Co odpovíte?'
      en: 'The neighbour asks „Dojel vlak 611 do Dobronína?“ and the train is still in the section. What do you answer?'
    right:
      cs: '„Trať obsazena. Novák.“'
      en: '„Trať obsazena. Novák.“'
    wrong:
      - cs: '„Nikoliv, čekejte. Novák.“'
        en: '„Nikoliv, čekejte. Novák.“'
      - cs: '„Vlak 611 dosud nedojel. Novák.“'
        en: '„Vlak 611 dosud nedojel. Novák.“'
    why:
      cs: 'Odpovědí je buď odhláška, nebo toto znění.'
      en: 'The answer is either the clearance or this wording.'

  - id: relaying-a-clearance
    card: overdue-and-relayed-clearance
    articles: [258]
    ask:
      cs: 'Výpravčí se nemůže přímo dorozumět s hláskařem. Smí se odhláška zprostředkovat?'
      en: 'A dispatcher cannot reach the block keeper directly. May the clearance be relayed?'
    right:
      cs: 'Ano, výpravčím sousední stanice.'
      en: 'Yes, by the next station’s dispatcher.'
    wrong:
      - cs: 'Ano, kterýmkoli závorářem v úseku.'
        en: 'Yes, by any crossing keeper on the line.'
      - cs: 'Ne, platí jen odhláška předaná přímo.'
        en: 'No, only a clearance given directly counts.'
    why:
      cs: 'Na rozdíl od nabídky odhlášku zprostředkovat lze, a to sousedním výpravčím.'
      en: 'Unlike an offer, a clearance may be relayed, by the neighbouring dispatcher.'

  - id: keeper-unreachable
    card: block-post-cut-off
    articles: [259]
    ask:
      cs: 'Hláskař nemá spojení s žádnou stanicí, výpravčí spolu ano. Jak se vlaky vypravují?'
      en: 'A keeper can reach neither station, but the dispatchers can talk. How are trains sent?'
    right:
      cs: 'V mezistaničním oddílu.'
      en: 'Station to station.'
    wrong:
      - cs: 'V traťových oddílech s odstupem 10 minut.'
        en: 'By block sections, 10 minutes apart.'
      - cs: 'Jen ze stanice, která má povolenku.'
        en: 'Only from the station that holds the permit.'
    why:
      cs: 'Následný vlak veze hláskaři písemnou zprávu, že předchozí vlak dojel.'
      en: 'The following train takes the keeper written word that the previous one has arrived.'

  - id: clearance-omits-banker
    card: clearing-a-banked-train
    articles: [260]
    ask:
      cs: 'V odhlášce za vlakem s nezavěšeným postrkem do sousední stanice chybí zmínka o postrku. Co uděláte?'
      en: 'The clearance for a train banked, uncoupled, to the next station does not mention the banker. What do you do?'
    right:
      cs: 'Neuznám ji a na postrk se dotážu.'
      en: 'Treat it as invalid and ask about the banker.'
    wrong:
      - cs: 'Uznám ji a dovětek doplním ve svém potvrzení.'
        en: 'Accept it and add the words in my own acknowledgement.'
      - cs: 'Uznám ji po 10 minutách.'
        en: 'Accept it after 10 minutes.'
    why:
      cs: 'Bez dovětku je odhláška neplatná: postrk mohl zůstat v oddílu.'
      en: 'Without the added words it is invalid: the banker may still be in the section.'

  - id: clearance-with-banker-out
    card: clearing-a-banked-train
    articles: [261]
    ask:
      cs: 'Vlak dojel do sousední stanice, jeho postrk se bez traťového klíče teprve vrací. Kdy se dá odhláška za vlakem?'
      en: 'A train has reached the next station while its banker, with no line key, is still returning. When is the train’s clearance given?'
    right:
      cs: 'Až výpravčí zadní stanice ohlásí návrat postrku.'
      en: 'Once the dispatcher in rear reports the banker back.'
    wrong:
      - cs: 'Hned, jakmile je zjištěn konec vlaku.'
        en: 'As soon as the train’s tail has been seen.'
      - cs: 'Jakmile postrk mine první hlásku.'
        en: 'When the banker passes the first block post.'
    why:
      cs: 'Do návratu postrku se návěstidla jen stavějí na Stůj a odhlášky se nedávají.'
      en: 'Until the banker is back, signals are put to stop but no clearances are given.'

  - id: pre-announcement-ring
    card: pre-announcement-and-rings
    articles: [265]
    ask:
      cs: 'Jak se dává předhláška hláskovým telefonem?'
      en: 'How is a pre-announcement given on the block circuit?'
    right:
      cs: 'Jedním delším zvoněním.'
      en: 'By one longish ring.'
    wrong:
      - cs: 'Trojím delším zvoněním.'
        en: 'By three longish rings.'
      - cs: 'Pěti zazvoněními.'
        en: 'By five rings.'
    why:
      cs: 'Trojí zvonění upomíná o odhlášku, pět zazvonění znamená obsazenou trať.'
      en: 'Three rings ask for a clearance, and five mean that the line is occupied.'

  - id: pre-announcement-into-occupied
    card: pre-announcement-and-rings
    articles: [266]
    ask:
      cs: 'Dostanete předhlášku, ale předchozí vlak ještě neuvolnil oddíl. Co uděláte?'
      en: 'You get a pre-announcement while the previous train is still in the section. What do you do?'
    right:
      cs: 'Pětkrát zazvoním a ohlásím „Zadržte vlaky, trať obsazena!“'
      en: 'Ring five times and say „Zadržte vlaky, trať obsazena!“'
    wrong:
      - cs: 'Třikrát zazvoním a ohlásím „Nikoliv, čekejte.“'
        en: 'Ring three times and say „Nikoliv, čekejte.“'
      - cs: 'Vyčkám uvolnění oddílu a dám odhlášku.'
        en: 'Wait until it is free and give the clearance.'
    why:
      cs: 'Znamení se dává ihned a doplní se hlášením s příjmením na traťovém telefonu.'
      en: 'The rings are given at once and backed by the words, with a surname, on the line circuit.'

  - id: irregular-ringing
    card: pre-announcement-and-rings
    articles: [267]
    ask:
      cs: 'Co znamená dlouhotrvající nepravidelné střídání krátkého a dlouhého zvonění na traťovém spojení?'
      en: 'What does prolonged, irregular short and long ringing on the line circuit mean?'
    right:
      cs: 'Ihned zastavit vlaky.'
      en: 'Stop trains at once.'
    wrong:
      - cs: 'Oběžníkovou výzvu k nabídce.'
        en: 'A general call before an offer.'
      - cs: 'Zkoušku spojení po poruše.'
        en: 'A test of the circuit after a fault.'
    why:
      cs: 'Je to výzva všem stanovištím při hrozícím nebezpečí.'
      en: 'It is the call to all posts when danger threatens.'
