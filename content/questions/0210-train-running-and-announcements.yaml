kind: questions
version: 1

questions:
  - id: who-controls-a-junction
    card: ways-of-securing-a-run
    articles: [212]
    ask:
      cs: 'Kde je stanoveno, který výpravčí řídí jízdy vlaků přes odbočku?'
      en: 'Where is it laid down which dispatcher controls trains through a junction?'
    right:
      cs: 'V obsluhovacím řádu odbočky.'
      en: 'In the junction’s operating rules.'
    wrong:
      - cs: 'V sešitovém jízdním řádu.'
        en: 'In the working timetable.'
      - cs: 'V povolence.'
        en: 'On the permit.'
    why:
      cs: 'Jízdy vlaků i PMD přes odbočku upravuje její obsluhovací řád.'
      en: 'The junction’s operating rules govern both trains and PMD through it.'

  - id: announcing-before-clearance
    card: what-an-announcement-does
    articles: [220]
    ask:
      cs: 'Smí se samostatné hlášení předvídaného odjezdu dát dříve, než došla odhláška za předchozím vlakem?'
      en: 'May a stand-alone announcement be made before the clearance for the previous train has come?'
    right:
      cs: 'Ano, na odhlášce nezávisí.'
      en: 'Yes, it does not depend on it.'
    wrong:
      - cs: 'Ne, odhláška musí vždy dojít dříve.'
        en: 'No, the clearance must always come first.'
      - cs: 'Jen se svolením vlakového dispečera.'
        en: 'Only with the train controller’s permission.'
    why:
      cs: 'Na odhlášku čeká nabídka, samostatné hlášení ne.'
      en: 'An offer waits for the clearance; a stand-alone announcement does not.'

  - id: announcement-window-minutes
    card: what-an-announcement-does
    articles: [223]
    ask:
      cs: 'Jak dlouho před odjezdem se hlásí předvídaný odjezd, neupravuje-li to ZDD?'
      en: 'How long before departure is a train announced, unless the local rules differ?'
    right:
      cs: '1 až 5 minut.'
      en: '1 to 5 minutes.'
    wrong:
      - cs: '5 až 10 minut.'
        en: '5 to 10 minutes.'
      - cs: '3 až 15 minut.'
        en: '3 to 15 minutes.'
    why:
      cs: 'Základní rozmezí je 1 až 5 minut; upravit je může schvalovatel ZDD.'
      en: 'The basic window is 1 to 5 minutes; the approver of the local rules may adjust it.'

  - id: passing-before-announced-time
    card: announced-time-binds
    articles: [225]
    ask:
      cs: 'V přilehlém úseku jsou ručně ovládaná PZZ. Kdy nejdříve smíte dovolit průjezd vlaku?'
      en: 'The adjoining line has hand-worked crossings. How early may you allow a train to pass through?'
    right:
      cs: '3 minuty před ohlášeným časem.'
      en: '3 minutes before the announced time.'
    wrong:
      - cs: '5 minut před ohlášeným časem.'
        en: '5 minutes before the announced time.'
      - cs: 'Až v ohlášeném čase.'
        en: 'Only at the announced time.'
    why:
      cs: 'U projíždějícího vlaku je mez 3 minuty před ohlášeným předvídaným průjezdem.'
      en: 'For a non-stopping train the limit is 3 minutes before the announced passing time.'

  - id: confirm-after-telling-staff
    card: announced-time-binds
    articles: [224]
    ask:
      cs: 'Váš výhybkář obsluhuje PZZ na širé trati a není zapojen do spojení pro předvídaný odjezd. Kdy potvrdíte příjem hlášení sousední stanici?'
      en: 'Your switchman works a crossing on the open line and is not on the announcement circuit. When do you confirm an announcement to the next station?'
    right:
      cs: 'Až poté, co mu předvídaný odjezd ohlásím.'
      en: 'Only after I have passed the time on to him.'
    wrong:
      - cs: 'Ihned, a teprve pak ho zpravím.'
        en: 'At once, and I tell him afterwards.'
      - cs: 'Až mi ohlásí, že vlak minul přejezd.'
        en: 'Once he reports the train past the crossing.'
    why:
      cs: 'Dokud takový zaměstnanec není zpraven, příjem se nepotvrzuje a vlak se nepřijímá.'
      en: 'Until he has been told, the announcement is not confirmed and the train is not accepted.'

  - id: who-repeats-announcement
    card: announcement-wording-and-turns
    articles: [226]
    ask:
      cs: 'Kdo na traťovém okruhu opakuje samostatné hlášení předvídaného odjezdu, neurčí-li výpravčí jinak?'
      en: 'Who repeats a stand-alone announcement on the line circuit, unless the dispatcher says otherwise?'
    right:
      cs: 'Nejvzdálenější traťové stanoviště.'
      en: 'The farthest post on the line.'
    wrong:
      - cs: 'Nejbližší traťové stanoviště.'
        en: 'The nearest post on the line.'
      - cs: 'Postupně všechna traťová stanoviště.'
        en: 'Every post on the line in turn.'
    why:
      cs: 'Opakuje nejvzdálenější, ostatní jen potvrdí a sousední stanice potvrzuje poslední.'
      en: 'The farthest repeats, the others only confirm, and the next station confirms last.'

  - id: offer-with-a-post-missing
    card: announcement-wording-and-turns
    articles: [227]
    ask:
      cs: 'Na oběžníkovou výzvu před nabídkou se neohlásil jeden závorář. Co s nabídkou?'
      en: 'One crossing keeper has not answered the general call before an offer. What about the offer?'
    right:
      cs: 'Vlak přesto nabídnu.'
      en: 'I offer the train anyway.'
    wrong:
      - cs: 'Odložím ji, dokud se závorář neohlásí.'
        en: 'I put it off until the keeper answers.'
      - cs: 'Odpadá, nastalo nemožné dorozumění.'
        en: 'It lapses: communication is impossible.'
    why:
      cs: 'Vlak se nabídne; nepotvrdí-li závorář hlášení, dostane vlak rozkaz Op, část A.'
      en: 'The train is offered; if the keeper does not confirm, it gets order Op, part A.'

  - id: crossing-keeper-silent
    card: when-nobody-confirms
    articles: [228]
    ask:
      cs: 'Závorář nepotvrdil předvídaný odjezd. Čím vlak zpravíte?'
      en: 'A crossing keeper has not confirmed the announcement. What does the train get?'
    right:
      cs: 'Rozkazem Op, část A.'
      en: 'Order Op, part A.'
    wrong:
      - cs: 'Rozkazem Op, část B.'
        en: 'Order Op, part B.'
      - cs: 'Rozkazem Z, část 1.'
        en: 'Order Z, part 1.'
    why:
      cs: 'Část A nařizuje zvýšenou opatrnost na přejezdech, část B jízdu podle rozhledových poměrů.'
      en: 'Part A orders caution at crossings; part B orders running on sight.'

  - id: lookout-silent
    card: when-nobody-confirms
    articles: [228]
    ask:
      cs: 'Předvídaný odjezd nepotvrdil strážník trati. Co uděláte?'
      en: 'A lookout has not confirmed the announcement. What do you do?'
    right:
      cs: 'Rozkazem V nařídím dávat u pracovního místa návěst Pozor.'
      en: 'Issue order V to sound the warning at the work site.'
    wrong:
      - cs: 'Rozkazem Op nařídím jízdu podle rozhledových poměrů.'
        en: 'Issue order Op to run on sight to the next station.'
      - cs: 'Nic, zvláštní opatření se nečiní.'
        en: 'Nothing; no special step is taken.'
    why:
      cs: 'Rozkaz V uvede kilometrickou polohu místa. Bez opatření se obejde jen mlčení strážníka oddílu.'
      en: 'Order V gives the site’s kilometres. Only a block keeper’s silence needs no action.'

  - id: announced-train-stays
    card: cancelling-and-actual-departure
    articles: [233]
    ask:
      cs: 'Ohlášený vlak neodjel a má před ním jet jiný. Kdy nejpozději zrušíte původní předvídaný odjezd?'
      en: 'An announced train has not left and another is to go first. By when must you cancel the first announcement?'
    right:
      cs: 'Než dovolím odjezd dalšího vlaku.'
      en: 'Before I allow the next train to leave.'
    wrong:
      - cs: 'Hned po odjezdu dalšího vlaku.'
        en: 'Just after the next train has left.'
      - cs: 'Neruším jej, nové hlášení jej samo nahradí.'
        en: 'I need not: the new announcement replaces it.'
    why:
      cs: 'Zrušení musí předcházet dovolení odjezdu dalšího vlaku.'
      en: 'The cancellation must come before the next departure is allowed.'

  - id: actual-departure-case
    card: cancelling-and-actual-departure
    articles: [234]
    ask:
      cs: 'Trať má automatický blok a soused předvídaný odjezd potvrdil. Kdy mu hlásíte skutečný odjezd?'
      en: 'The line has automatic block and the neighbour confirmed the announcement. When do you report the actual departure?'
    right:
      cs: 'Liší-li se od ohlášeného času.'
      en: 'If it differs from the announced time.'
    wrong:
      - cs: 'Jen při rozdílu větším než 10 minut.'
        en: 'Only if it is more than 10 minutes out.'
      - cs: 'U každého vlaku s přepravou cestujících.'
        en: 'For every train that carries passengers.'
    why:
      cs: 'Důvodem je každý nesoulad s předvídaným odjezdem; tolerance stanovena není.'
      en: 'Any difference from the announcement is a reason; no tolerance is given.'
