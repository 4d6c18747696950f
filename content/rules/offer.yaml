kind: rules
version: 1

cards:
  - id: dispatch-without-acceptance
    articles: [239]
    title:
      cs: 'Bez přijetí vlak neodjede'
      en: 'No train leaves unaccepted'
    text:
      cs: 'Na trati s telefonickým dorozumíváním výpravčí každý vlak nabídne sousední stanici a vypraví jej až po jejím přijetí. Nic jiného mu nezaručí, že proti němu nevyjede jiný.'
      en: 'On a telephone-worked line every train is offered to the next station and leaves only once that station has accepted it. Nothing else keeps another train from being sent against it.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl vypraven, ačkoli nebyl platně přijat.'
        en: 'The train was sent without a valid acceptance.'
      required:
        cs: 'Vlak nabídnout a vyčkat přijetí v předepsaném znění.'
        en: 'Offer the train and wait for its acceptance in the prescribed wording.'

  - id: signal-before-acceptance
    articles: [239, 249]
    title:
      cs: 'Odjezdové návěstidlo až po přijetí'
      en: 'The exit signal waits for the acceptance'
    text:
      cs: 'Návěst dovolující jízdu na odjezdovém návěstidle dovoluje jízdu na trať. Smí se proto objevit až po platném přijetí vlaku.'
      en: 'A cleared exit signal permits a run onto the line, so it may be shown only after the train has been validly accepted.'
    breach:
      severity: error
      done:
        cs: 'Odjezdové návěstidlo bylo postaveno dříve, než byl vlak přijat.'
        en: 'The exit signal was cleared before the train was accepted.'
      required:
        cs: 'Stavět odjezd až po přijetí.'
        en: 'Set the exit route after the acceptance.'

  - id: offer-before-clearance
    articles: [241]
    title:
      cs: 'Nabídka až po odhlášce'
      en: 'No offer before the clearance'
    text:
      cs: 'Další vlak se nenabízí, dokud za předchozím nedošla odhláška. To platí i pro vlak, který je přijat a dosud neodjel.'
      en: 'The next train is not offered until the clearance for the one before it has come. That includes a train that is accepted and has yet to leave.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl nabídnut dříve, než došla odhláška za předchozím.'
        en: 'A train was offered before the clearance for the previous one had come.'
      required:
        cs: 'Vyčkat odhlášky, nebo přijetí předchozího vlaku zrušit.'
        en: "Wait for the clearance, or cancel the earlier train's acceptance."

  - id: offer-before-opposing-train
    articles: [241]
    title:
      cs: 'Nejdřív musí dojet protivlak'
      en: 'The opposing train comes in first'
    text:
      cs: 'Kdo přijal vlak opačného směru, nabídne svůj až poté, co přijatý vlak dojel a byla za ním dána odhláška.'
      en: 'A dispatcher who has accepted a train from the other direction offers one of his own only after that train has arrived and he has given its clearance.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl nabídnut proti přijatému vlaku, za kterým ještě nebyla dána odhláška.'
        en: 'A train was offered against an accepted one whose clearance had not been given.'
      required:
        cs: 'Počkat na protivlak, dát odhlášku a teprve pak nabízet.'
        en: 'Wait for the opposing train, give its clearance, and only then offer.'

  - id: offer-before-shunt-report
    articles: [241]
    title:
      cs: 'Nabídka až po ukončení PMD'
      en: 'No offer while a shunting move is out'
    text:
      cs: 'Posun mezi dopravnami drží traťovou kolej, dokud není ohlášen jeho dojezd nebo uvolnění koleje. Dojede-li do vlastní stanice, dá výpravčí zprávu sám, dříve než nabídne vlak.'
      en: 'A shunting move between stations holds the line until it is reported to have arrived or cleared the track. If it comes to his own station, the dispatcher gives that report before he offers a train.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl nabídnut před zprávou o ukončení posunu mezi dopravnami.'
        en: 'A train was offered before the report that the shunting move had ended.'
      required:
        cs: 'Nabízet až po zprávě o dojezdu PMD nebo o uvolnění koleje.'
        en: 'Offer only after the move is reported in, or off the line.'

  - id: offer-before-banker-return
    articles: [241]
    title:
      cs: 'Nabídka až po návratu postrku'
      en: 'No offer while a banker is out'
    text:
      cs: 'Postrk, který se vrací z trati, jede proti odjíždějícím vlakům. Do jeho návratu se nic nenabízí.'
      en: 'A banking engine that returns from the line runs against departing trains. Nothing is offered until it is back.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl nabídnut před návratem postrku.'
        en: 'A train was offered before the banker had returned.'
      required:
        cs: 'Vyčkat návratu postrku.'
        en: 'Wait for the banker to return.'

  - id: offer-before-siding-report
    articles: [241]
    title:
      cs: 'Nabídka až po zprávě z vlečky'
      en: 'No offer before the word from the siding'
    text:
      cs: 'Vlak, který jel na nákladiště nebo vlečku, obsazuje trať, dokud odtud nedojde zpráva, že traťovou kolej uvolnil.'
      en: 'A train sent to a siding or loading point counts as on the line until word comes from there that it has cleared the track.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl nabídnut před zprávou o uvolnění traťové koleje.'
        en: 'A train was offered before the line was reported clear.'
      required:
        cs: 'Vyčkat zprávy z nákladiště nebo vlečky.'
        en: 'Wait for the report from the siding.'

  - id: offer-outside-window
    articles: [242]
    title:
      cs: 'Nabídka 1 až 5 minut předem'
      en: 'Offer 1 to 5 minutes ahead'
    text:
      cs: 'Čas odjezdu nebo průjezdu v nabídce leží jednu až pět minut v budoucnosti, neurčí-li ZDD jinak.'
      en: 'The time of departure or passing in an offer lies one to five minutes ahead, unless the local rules say otherwise.'
    breach:
      severity: error
      done:
        cs: 'Čas v nabídce ležel mimo dovolené rozmezí.'
        en: 'The time in the offer lay outside the allowed window.'
      required:
        cs: 'Nabízet v určeném předstihu.'
        en: 'Offer within the set time before the train goes.'

  - id: offer-form
    articles: [243, 249]
    title:
      cs: 'Úvodní věta nabídky'
      en: 'The opening of an offer'
    text:
      cs: 'Na trati s hláskou začíná nabídka tím, co jelo naposledy: následný vlak „Vlak … v (hláska)“, po protivlaku „Vlak … dojel“, po PMD „Posun mezi dopravnami ukončen“. Bez hlásky úvod není; jen při křižování do 5 minut lze předřadit odhlášku.'
      en: 'On a line with a block post an offer opens with what ran last: “Vlak … v (block post)” for a following train, “Vlak … dojel” after an opposing one, “Posun mezi dopravnami ukončen” after a shunting move. Without a block post there is no opening, except that a clearance may go first when two trains cross within 5 minutes.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Nabídka neměla tvar, který situace žádá, a proto neplatí.'
        en: 'The offer was not in the form that the situation calls for, so it does not count.'
      required:
        cs: 'Nabídnout vlak znovu se správným úvodem.'
        en: 'Offer the train again with the right opening.'

  - id: offer-not-answered
    articles: [244]
    title:
      cs: 'Odpověď na nabídku'
      en: 'Answering an offer'
    text:
      cs: 'Na nabídku jsou dvě odpovědi: přijetí, které zopakuje vlak, stanici a čas, nebo „Nikoliv, čekejte“. Přijmout lze, je-li trať volná a pro vlak je ve stanici místo.'
      en: 'An offer has two answers: an acceptance, which repeats the train, station and time, or “Nikoliv, čekejte”. Accept if the line is free and the station has room for the train.'
    breach:
      severity: remark
      done:
        cs: 'Nabídka zůstala bez odpovědi.'
        en: 'An offer went unanswered.'
      required:
        cs: 'Vlak přijmout, nebo odmítnout.'
        en: 'Accept the train or refuse it.'

  - id: acceptance-without-offer
    articles: [238, 249]
    title:
      cs: 'Přijímá se jen platná nabídka'
      en: 'Only a valid offer is accepted'
    text:
      cs: 'Přijetí je odpověď na nabídku v předepsaném znění. Po chybné nebo odmítnuté nabídce musí přijít nová.'
      en: 'An acceptance answers an offer in the prescribed wording. After a faulty or refused offer, a new one has to be made.'
    breach:
      severity: error
      done:
        cs: 'Byl přijat vlak, který nebyl platně nabídnut.'
        en: 'A train was accepted that had not been validly offered.'
      required:
        cs: 'Vyžádat si nabídku ve správném znění.'
        en: 'Ask for the offer in the right wording.'

  - id: acceptance-differs
    articles: [244, 249]
    title:
      cs: 'Přijetí opakuje nabídku'
      en: 'The acceptance repeats the offer'
    text:
      cs: 'V přijetí zazní týž vlak, táž stanice, týž čas a totéž „s odjezdem“ či „s průjezdem“ jako v nabídce.'
      en: 'An acceptance gives the same train, the same station, the same time and the same “s odjezdem” or “s průjezdem” as the offer.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'Přijetí se lišilo od nabídky, a proto neplatí.'
        en: 'The acceptance differed from the offer, so it does not count.'
      required:
        cs: 'Zopakovat údaje nabídky beze změny.'
        en: "Repeat the offer's details unchanged."

  - id: acceptance-onto-occupied-line
    articles: [238, 241, 244]
    title:
      cs: 'Přijetí je souhlas k jízdě'
      en: 'Accepting is consenting'
    text:
      cs: 'Přijetím výpravčí souhlasí, aby vlak vyjel na trať. Ví-li o vlaku nebo posunu, který mu stojí v cestě, musí nabídku odmítnout, i kdyby ji soused dal chybně.'
      en: 'By accepting, a dispatcher agrees to the train entering the line. If he knows of a train or a move in its way he must refuse, even though the neighbour should not have offered.'
    breach:
      severity: danger
      done:
        cs: 'Vlak byl přijat na trať, o které bylo známo, že není volná.'
        en: 'A train was accepted onto a line known not to be free.'
      required:
        cs: 'Odpovědět „Nikoliv, čekejte“ a říci proč.'
        en: 'Answer “Nikoliv, čekejte” and say why.'

  - id: refusal-without-reason
    articles: [244]
    title:
      cs: 'Odmítnutí s důvodem'
      en: 'A refusal has a reason'
    text:
      cs: 'K odmítnutí patří jeho příčina a odhad, jak dlouho potrvá, vlastními slovy. Když pomine, vyzve odmítající výpravčí souseda k nové nabídce.'
      en: 'A refusal comes with its cause and an estimate of how long it will last, in free words. When the cause is gone, the refusing dispatcher invites a new offer.'
    breach:
      severity: remark
      area: wording
      done:
        cs: 'Soused se nedozvěděl, proč byl vlak odmítnut.'
        en: 'The neighbour was not told why the train was refused.'
      required:
        cs: 'Sdělit příčinu a předpokládanou dobu.'
        en: 'Give the cause and the likely duration.'

  - id: cancellation-form
    articles: [248]
    title:
      cs: 'Zrušení přijetí'
      en: 'Cancelling an acceptance'
    text:
      cs: 'Nemůže-li přijatý vlak odjet, ruší se přijetí i předvídaný odjezd jednou větou s udáním příčiny, tak aby ji slyšela všechna stanoviště.'
      en: 'When an accepted train cannot leave, the acceptance and the announced departure are cancelled in one message that gives the cause, for every post to hear.'
    breach:
      severity: error
      area: wording
      done:
        cs: 'U přijatého vlaku byl zrušen jen předvídaný odjezd.'
        en: 'Only the announced departure of an accepted train was cancelled.'
      required:
        cs: 'Použít znění „Ruším přijetí a předvídaný odjezd…“.'
        en: 'Use the wording “Ruším přijetí a předvídaný odjezd…”.'

  - id: return-not-reported
    articles: [261, 843]
    title:
      cs: 'Zpráva o návratu z trati'
      en: 'Reporting a return from the line'
    text:
      cs: 'Dojezd posunu mezi dopravnami i návrat postrku ohlásí výpravčí sousední stanici. Do té doby je pro ni trať obsazena.'
      en: 'The dispatcher tells the neighbouring station when a shunting move has come in or a banker is back. Until then the line is occupied as far as that station knows.'
    breach:
      severity: error
      done:
        cs: 'Návrat z trati nebyl ohlášen.'
        en: 'The return from the line was not reported.'
      required:
        cs: 'Ohlásit jej hned po příjezdu.'
        en: 'Report it as soon as it is in.'

  - id: line-reported-free-early
    articles: [261, 843]
    title:
      cs: 'Zpráva až po příjezdu'
      en: 'Report only what is in'
    text:
      cs: 'Zpráva o dojezdu PMD nebo o návratu postrku uvolňuje trať pro další vlak. Smí se dát, až když vozidla dojela celá.'
      en: 'The report that a shunting move or a banker is in frees the line for the next train. It may be given only when the vehicles have arrived whole.'
    breach:
      severity: danger
      done:
        cs: 'Návrat byl ohlášen, když vozidla byla ještě na trati.'
        en: 'The return was reported while the vehicles were still on the line.'
      required:
        cs: 'Vyčkat jejich příjezdu.'
        en: 'Wait until they have arrived.'
