kind: handbook
version: 1
id: incidents-and-weather
title: { cs: 'Mimořádné události', en: 'Incidents' }

cards:
  - id: accident-or-danger
    articles: [1412, 1415]
    title: { cs: 'Mimořádná událost, nehoda a ohrožení', en: 'Incident, accident and dangerous occurrence' }
    text:
      cs: |-
        Mimořádná událost ohrožuje nebo narušuje bezpečnost či plynulost dopravy, lidi, zařízení nebo životní prostředí. Nehodou je, souvisí-li s pohybem vozidla a má za následek smrt, újmu na zdraví nebo značnou škodu. Jinak jde o ohrožení. Opatření k záchraně a obnovení provozu musí být připravena předem; podrobnosti má předpis D17.
      en: |-
        An incident threatens or disrupts the safety or flow of traffic, people, equipment or the environment. It is an accident if it involves a moving vehicle and causes death, injury or major damage. Otherwise it is a dangerous occurrence. Measures for rescue and for restoring traffic must be ready beforehand; D17 has the details.
    keywords: { cs: ['MU', 'definice', 'D17'], en: ['definition'] }

  - id: anyone-reports-an-incident
    articles: [1413, 1414]
    title: { cs: 'Ohlášení mimořádné události zaměstnancem', en: "Anyone's duty to report an incident" }
    text:
      cs: |-
        Každý ji hlásí ihned, i bez podrobností: ve stanici výpravčímu, na trati jednomu ze sousedních výpravčích, v depu strojmistrovi; potom svému nadřízenému. Uvede, kdo je a odkud volá, místo a popis, vlaky, následky, nesjízdné koleje, místní zvláštnosti a počasí. Stejně se hlásí předmět, který může být výbušninou.
      en: |-
        Everyone reports it at once, even without details: in a station to the dispatcher, on the line to either neighbouring dispatcher, in a depot to the foreman; then to his own superior. He says who and where he is, the place and what happened, the trains, the consequences, the blocked tracks, local features and the weather. An object that may be a bomb is reported in the same way.
    keywords:
      {
        cs: ['obsah hlášení', 'podezřelý předmět', 'bomba'],
        en: ['what to report', 'suspicious object', 'bomb'],
      }

  - id: whom-the-dispatcher-tells
    articles: [1416]
    title: { cs: 'Komu výpravčí hlásí mimořádnou událost', en: 'Whom the dispatcher tells of an incident' }
    text:
      cs: |-
        Každou ihned vedoucímu své organizační složky, určenému dispečerovi OPŘ a operačnímu středisku HZS ČD. Nehodu navíc policii. Dispečer OPŘ předá ústřednímu dispečerovi nehody, napadení a požáry.
      en: |-
        He reports each at once to the head of his unit, the designated OPŘ controller and the railway fire brigade's control room. An accident also goes to the police. The OPŘ controller passes accidents, attacks and fires on to the central controller.
    keywords: { cs: ['policie', 'hasiči', 'HZS', 'nehoda'], en: ['police', 'fire brigade', 'accident'] }

  - id: adjacent-track-after-an-incident
    articles: [1417, 1418, 1419]
    title: { cs: 'Zastavení provozu po události', en: 'Stopping traffic after an incident' }
    text:
      cs: |-
        Kdo zjistí, že vozidlo zachytilo člověka, udělá vše pro jeho zastavení. Po srážce, vykolejení, střetnutí na přejezdu, nedovolené jízdě proti sobě či za sebou a po roztržení vlaku se na sousední kolej nic nepustí, dokud není spolehlivě známo, že je sjízdná. Platí to i tehdy, když zpráva o její sjízdnosti mlčí. Stav co nejrychleji zjišťují výpravčí.
      en: |-
        Whoever finds that a vehicle has struck a person does all he can to stop it. After a collision, a derailment, a crossing collision, an unauthorised run towards or behind another, or a divided train, nothing is let onto the adjacent track until it is reliably known to be clear. That holds too when the report does not mention it. The dispatchers find its state as fast as they can.
    keywords:
      {
        cs: ['sousední kolej', 'vykolejení', 'srážka', 'sražená osoba'],
        en: ['adjacent track', 'derailment', 'collision', 'person struck'],
      }

  - id: at-the-scene
    articles: [1420, 1421, 1422, 1423, 1424]
    title: { cs: 'Na místě mimořádné události', en: 'At the scene of an incident' }
    text:
      cs: |-
        Nejdřív se brání dalšímu nebezpečí a poskytne první pomoc; k vyproštění, požáru nebo úniku látek se volá HZS ČD. Stopy zůstanou do šetření beze změny. Odklízet se smí až se souhlasem policie, hasičů i vyšetřujících zaměstnanců; na záchranu životů se nečeká. Vedoucí se dostaví podle svolávacího plánu. Řízení odklizovacích prací má zvláštní předpis.
      en: |-
        First, further danger is averted and first aid given; the railway fire brigade is called for entrapment, fire or a leak. Evidence is left as it is until the inquiry. Clearing up begins only with the consent of the police, the fire brigade and the investigating staff; saving life waits for nobody. The manager attends as the call-out plan says. A separate regulation governs the clearing work.
    keywords:
      { cs: ['první pomoc', 'stopy', 'odklizovací práce'], en: ['first aid', 'evidence', 'clearing up'] }

  - id: reporting-runaway-vehicles
    articles: [1425]
    title: { cs: 'Ohlášení ujetých vozidel', en: 'Reporting runaway vehicles' }
    text:
      cs: |-
        Kdo je nemůže zastavit, zpraví staniční a traťové zaměstnance a hned i sousední stanici: zda jsou v nich lidé, podle možnosti kolik je vozidel a zda jsou ložená, a po které koleji jedou.
      en: |-
        Whoever cannot stop them tells the station and line staff, and the next station at once: whether people are aboard, if possible how many vehicles and whether loaded, and on which track.
    keywords: { cs: ['ujeté vozy', 'ujetí'], en: ['runaway wagons', 'rolled away'] }

  - id: runaways-on-the-line
    articles: [1426]
    title: { cs: 'Ujetá vozidla na trati', en: 'Runaway vehicles on the line' }
    text:
      cs: |-
        Traťoví zaměstnanci hned zavřou přejezdy a snaží se vozidla zastavit. Vlak, proti němuž jedou, se zastaví. Může-li se vrátit, nařídí to výpravčí a určí kam; návěstidla se zneplatní jen ústně. Jinak všichni vystoupí a hnací vozidlo se odvěsí, popojede a zabrzdí. Zastavená vozidla se zajistí a ohlásí.
      en: |-
        Line staff close the crossings at once and try to stop the vehicles. A train in their path is stopped. If it can go back, the dispatcher orders that and says how far; signals are cancelled orally. Otherwise everyone alights, and the engine is detached, drawn forward and braked. Stopped vehicles are secured and reported.
    keywords:
      {
        cs: ['ujeté vozy proti vlaku', 'uzavřít přejezdy'],
        en: ['runaway towards a train', 'close crossings'],
      }

  - id: stopping-runaways-in-a-station
    articles: [1427, 1428, 1429]
    title: { cs: 'Zastavení ujetých vozidel ve stanici', en: 'Stopping runaways in a station' }
    text:
      cs: |-
        Vozidla se pustí pokud možno na volnou, méně důležitou kolej s co nejvíce zarážkami na obou kolejnicích; v nouzi poslouží štěrk, hlína či pražce. Hrozí-li srážka, lze je vykolejit nebo pustit na kusou kolej či zabrzděné vozy, vždy tak, aby škoda byla menší. Jsou-li v nich lidé, smí se to jen v krajní nouzi. Nikdo přitom nesmí ohrozit sebe.
      en: |-
        They are turned if possible onto a free, less important track, with as many skids as possible on both rails; ballast, earth or sleepers will do at need. If a collision threatens, they may be derailed or run into a dead end or braked wagons, always so as to do the lesser harm. With people aboard, that is only a last resort. Nobody may endanger himself.
    keywords: { cs: ['zarážky', 'vykolejit', 'kusá kolej'], en: ['skids', 'derail', 'dead end'] }

  - id: adjacent-track-and-runaways
    articles: [1430]
    title: { cs: 'Sousední kolej při ujetí vozidel', en: 'The adjacent track when vehicles run away' }
    text:
      cs: |-
        Na sousední koleje se nic nepustí a co na nich jede, se zastaví, dokud není jisté, že jsou volné.
      en: |-
        Nothing is let onto adjacent tracks, and what is on them is stopped, until they are known to be clear.

  - id: train-parts-on-the-move
    articles: [1431, 1432, 1433]
    title: { cs: 'Roztržení vlaku za jízdy', en: 'A train parts on the move' }
    text:
      cs: |-
        Kdo zůstal na oddělených vozech, brzdí. Přední díl se zastavuje, jen když ho zadní nemůže dostihnout. Jede-li zadní za ním, nechá jej strojvedoucí mírně najet, zastaví a spojí. Vzdaluje-li se, hned zpraví sousední stanici. Oddělí-li se přípřež, zastaví se nejdřív vlak, nikdy ona před ním. Oddělená část s postrkem se zastaví opatrně.
      en: |-
        Anyone left on the parted vehicles brakes them. The front part is stopped only if the rear cannot catch it up. If the rear is following, the driver lets it run up gently, stops and recouples. If it is rolling away, he tells the next station at once. If a pilot parts, the train stops first, never the pilot before it. A parted portion with a banker is stopped with care.
    keywords: { cs: ['přetržený vlak', 'oddělená vozidla'], en: ['divided train', 'breakaway'] }

  - id: equipment-for-stopping-runaways
    articles: [1434, 1435]
    title: { cs: 'Prostředky k zastavení ujetých vozidel', en: 'Equipment for stopping runaways' }
    text:
      cs: |-
        Na sklonech přes 10 ‰ slouží Schönovy sáně a Seemannovy zarážky, uložené na určených stanovištích. Kde hrozí ujetí, má každé stanoviště dvě vyhrazené dvoupřírubové zarážky. Vše musí být pohotové a zaměstnanci prakticky poučeni.
      en: |-
        On gradients over 10 ‰, Schön sledges and Seemann skids are kept at named posts. Where vehicles might run away, each post has two double-flanged skids set aside for it. All must be ready for use, and the staff practically trained.
    keywords: { cs: ['Schönovy sáně', 'Seemannovy zarážky', '10 ‰'], en: ['sledge', 'skids'] }

  - id: severe-weather
    articles: [1439, 1440]
    title: { cs: 'Vichřice a průtrž mračen', en: 'Gales and cloudbursts' }
    text:
      cs: |-
        Za silného větru se hlídají vysoko ložené a zaplachtované vozy a prázdné kryté vozy musí být zavřené. Může-li být trať nesjízdná, odloží výpravčí po dohodě s dispečerem odjezd do zprávy, že sjízdná je. Bez spolehlivé zprávy dohodne se sousedem vyslání vozidla na průzkum.
      en: |-
        In high wind, high-loaded and sheeted wagons are watched, and empty vans must be shut. If the line may be impassable, the dispatcher, in agreement with the controller, holds the departure until it is reported clear. With no reliable word, he agrees with his neighbour to send a vehicle to examine it.
    keywords: { cs: ['silný vítr', 'povodeň', 'počasí'], en: ['storm', 'flood', 'weather'] }
