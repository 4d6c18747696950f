kind: handbook
version: 1
id: shunting-duties
title: { cs: 'Posun: pojmy a povinnosti', en: 'Shunting: terms and duties' }

cards:
  - id: what-shunting-is
    articles: [621, 622, 624]
    title: { cs: 'Posun a posunový díl', en: 'Shunting and a shunting movement' }
    text:
      cs: |-
        Posun je každá úmyslná a organizovaná jízda vozidel, která není jízdou vlaku ani PMD; může být ve stanici i na trati. Provádí se hnacím vozidlem, silničním vozidlem, ručně nebo mechanizací. Poslední tři způsoby a pouhé svěšování jsou jednoduchý posun. Posunový díl je jedno nebo více svěšených vozidel, s nimiž se posunuje.
      en: |-
        Shunting is any deliberate, organised move of vehicles that is neither a train nor a PMD; it may be in a station or on the line. It is done by an engine, a road vehicle, by hand or by machinery. The last three, and mere coupling, are simple shunting. A shunting movement is one or more coupled vehicles that are shunted.
    keywords:
      { cs: ['jednoduchý posun', 'druhy posunu', 'šíbování'], en: ['simple shunting', 'kinds', 'switching'] }

  - id: shunting-route-and-area
    articles: [623, 625]
    title: { cs: 'Posunová cesta a posunovací obvod', en: 'A shunting route and a shunting area' }
    text:
      cs: |-
        Posunová cesta sahá od konce dílu k místu, které určí zaměstnanec řídící posun; do sousedního obvodu jen k návěstidlu pro posun nebo k nejbližšímu námezníku. Výhybky a výkolejky v ní musí být správně a přejezdy zavřené. Nelze-li ji postavit celou a nekončí-li u návěstidla, řekne výhybkář před souhlasem, kde končí. Posunovací obvody určuje ZDD podle obvodů stavědel; sousedí, ale nepřekrývají se.
      en: |-
        A shunting route runs from the movement's end to the place that the shunt leader names; into the next area only as far as a shunting signal or the nearest fouling point. Its points and derailers must lie right and its crossings be closed. If it cannot be set whole and does not end at a signal, the switchman says where it ends before he consents. The local rules fix shunting areas to match the boxes'; they adjoin but do not overlap.

  - id: shunting-becomes-a-train
    articles: [626, 627]
    title: { cs: 'Přechod z posunu na vlak; nálepky', en: 'Shunting that becomes a train; labels' }
    text:
      cs: |-
        Díl může bez zastavení odjet jako vlak, jsou-li všechny úkony hotovy před souhlasem k posunu a strojvedoucí ví, kde začíná vlaková cesta. Souhlas k posunu není rozkazem k odjezdu. Dokud návěstidlo nemine poslední vozidlo, jede se nejvýše 40 km/h. Nálepky a symboly, které omezují posun, vysvětluje předpis D1.
      en: |-
        A movement may leave as a train without stopping if all preparations are done before the consent to shunt and the driver knows where the train route begins. A consent to shunt is no order to leave. Until the last vehicle has passed that signal, the limit is 40 km/h. D1 explains the labels and symbols that restrict shunting.

  - id: who-leads-shunting
    articles: [631, 632, 633]
    title: { cs: 'Kdo řídí posun', en: 'Who leads shunting' }
    text:
      cs: |-
        Posun řídí vždy jediný způsobilý zaměstnanec a jeho změna se oznámí všem. Je jím vedoucí čety, bez čety strojvedoucí a při posunu za námezník ten, kdo dává pokyny. Vedoucím čety smí být, kdo aspoň 6 měsíců dělal posunovače, nebo vlakvedoucí osobní přepravy. Způsobilí jsou i výpravčí, staniční dispečer a strojvedoucí. Pro pravidelný posun jej určuje ZDD, pro mimořádný výpravčí.
      en: |-
        One qualified person alone leads shunting, and a change is told to all. He is the head of the crew, with no crew the driver, and in shunting past the fouling point whoever gives the signals. To head a crew one must have been a shunter for 6 months, or be a passenger chief guard. Dispatchers, station controllers and drivers qualify too. The local rules name him for regular shunting, the dispatcher otherwise.
    keywords: { cs: ['vedoucí posunu', 'posunová četa', '6 měsíců'], en: ['shunt leader', 'shunting crew'] }

  - id: signals-and-safety-in-shunting
    articles: [634, 635, 636]
    title: { cs: 'Návěstění a bezpečnost při posunu', en: 'Signalling and safety in shunting' }
    text:
      cs: |-
        Návěsti se dávají na straně strojvedoucího a tak, aby nezmýlily nikoho jiného. Přestane-li je vidět nebo ztratí-li rádiové spojení, zastaví. Kde jsou cestující, sleduje kolej a zpomalí; při sunutí či špatném výhledu jde před dílem člen čety, u nástupišť s podchodem může jet. Kdo vidí, že cesta není postavena, nevyjede nebo zastaví a ohlásí to výhybkáři.
      en: |-
        Signals are given on the driver's side, and so as to mislead nobody else. If he loses sight of them, or radio contact, he stops. Where there are passengers he watches the track and slows; when propelling or with a poor view a crew member walks ahead, or at platforms with a subway may ride. Whoever sees that the route is not set does not start, or stops, and tells the switchman.
    keywords:
      {
        cs: ['ztráta návěstí', 'cestující u nástupiště', 'porucha rádia'],
        en: ['loss of signals', 'passengers', 'radio failure'],
      }

  - id: how-far-shunting-may-go
    articles: [637]
    title: { cs: 'Kam až se smí posunovat', en: 'How far shunting may go' }
    text:
      cs: |-
        Jen k označníku. Na dvoukolejné trati zpravidla na správnou kolej, a nemá-li označník, do úrovně vjezdového návěstidla; při obousměrném pojíždění traťové koleje však bez svolení výpravčího jen do úrovně označníku. Před jízdou vlaku po nesprávné koleji bez vjezdového návěstidla musí výpravčí posun zpravit, že smí jen do úrovně označníku. Za dodržení odpovídá strojvedoucí, při sunutí zaměstnanec v čele.
      en: |-
        Only to the shunting limit. On a double line as a rule onto the right track, and if that has no limit, as far as the entry signal; but while the line is worked both ways, only level with the limit unless the dispatcher permits more. Before a train comes on a wrong line with no entry signal, the dispatcher must tell the shunters to go only as far as the limit. The driver answers for it, or when propelling the person at the head.
    keywords: { cs: ['označník', 'dvoukolejná trať'], en: ['shunting limit', 'limit of shunt'] }

  - id: where-vehicles-may-be-left
    articles: [638, 639, 640]
    title: { cs: 'Vozidla přes námezník a další drobnosti', en: 'Vehicles left foul, and other details' }
    text:
      cs: |-
        Přes námezník, na záhlaví a na spojovacích kolejích smějí vozidla zůstat jen se svolením výpravčího, na kolejových spojkách jen s ním a dovoluje-li to ZDD. O dočasných opatřeních při výluce se zpraví strojvedoucí. K rozvěšování lze použít tyč.
      en: |-
        Vehicles may be left foul of points, beyond the throat or on connecting tracks only by the dispatcher's leave, and on crossovers only with that leave and if the local rules allow it. The driver is told of temporary measures during a closure. A pole may be used for uncoupling.
    keywords: { cs: ['odstavení na záhlaví', 'tyč'], en: ['left foul of points', 'shunting pole'] }

  - id: duties-of-the-shunt-leader
    articles: [645, 646]
    title: { cs: 'Povinnosti zaměstnance řídícího posun', en: "The shunt leader's duties" }
    text:
      cs: |-
        Před začátkem zpraví všechny o postupu a mimořádnostech. Stojí tam, odkud posun ovládne, a před každou jízdou ověří návěstidla, cestu a překážky; cestu kontrolovat nemusí, má-li souhlas výhybkáře. Bez tohoto souhlasu v jeho obvodu nezačne. Zastaví nejdále na konci cesty a ihned při nebezpečí.
      en: |-
        Before starting he tells everyone the plan and anything unusual. He stands where he can control the move, and before each one checks the signals, the route and for obstacles; with the switchman's consent he need not check the route. Without that consent he does not start in that switchman's area. He stops no later than the route's end, and at once in danger.
    keywords: { cs: ['zpravení čety', 'vedoucí posunu'], en: ['briefing the crew'] }

  - id: before-vehicles-are-moved
    articles: [647]
    title: { cs: 'Co zajistit před pohybem vozidel', en: 'What to see to before vehicles move' }
    text:
      cs: |-
        Volný průjezdný průřez, možnost bezpečně zastavit, zajištění vozidel, na která se najíždí, a bezpečnost na přejezdech. Dále svěšení, odstranění zarážek a povolení brzd, zavřené dveře, upevněné plachty a klanice, souhlas toho, kdo řídí nedokončenou nakládku, a varování lidí ve vozech.
      en: |-
        A clear loading gauge, the means to stop safely, the securing of vehicles that will be run up to, and safety at crossings. Also the couplings, chocks off and brakes released, doors shut, sheets and stanchions fixed, the consent of whoever directs unfinished loading, and a warning to people in the vehicles.
    keywords:
      cs: ['zarážky', 'dveře', 'nakládka', 'kontrola před posunem']
      en: ['chocks', 'doors', 'loading', 'checks before moving wagons']

  - id: instructing-the-driver
    articles: [648, 649]
    title: { cs: 'Pokyny strojvedoucímu při posunu', en: 'Instructing the driver in shunting' }
    text:
      cs: |-
        Strojvedoucí se upozorní na najíždění na vozy a na přestávku delší než 10 minut a dozví se počet, hmotnost a brzdění vozidel. Pokyn k rozjezdu dává jen zaměstnanec řídící posun, návěstí, rádiem nebo ústně; další pokyny smí přenechat členu čety. Při tažení se slovní pokyny neopakují, zná-li strojvedoucí místo zastavení.
      en: |-
        The driver is warned of running up to vehicles and of any pause over 10 minutes, and told the vehicles' number, mass and braking. Only the shunt leader gives the instruction to start, by signal, radio or word; he may leave later ones to a crew member. When hauling, spoken instructions are not repeated if the driver knows where to stop.
    keywords: { cs: ['najíždění na vozy', 'přestávka 10 minut'], en: ['running up', 'pause'] }

  - id: shunting-undetected-or-electric
    articles: [650, 651]
    title:
      { cs: 'Posun s nešuntujícími a elektrickými vozidly', en: 'Shunting undetected or electric vehicles' }
    text:
      cs: |-
        S vozidly, která detekce nemusí zaznamenat, hlásí zaměstnanec řídící posun výpravčímu každé obsazení a uvolnění dopravní koleje. Při posunu elektrickým vozidlem zpraví všechny o vypnutí či zapnutí vedení.
      en: |-
        With vehicles that detection may miss, the shunt leader reports each occupation and clearing of a running track to the dispatcher. When shunting with an electric engine he tells everyone when the wire is switched off or on.

  - id: driver-in-shunting
    articles: [655, 656, 657]
    title: { cs: 'Povinnosti strojvedoucího při posunu', en: "The driver's duties in shunting" }
    text:
      cs: |-
        Řídí se návěstidly, která vidí, jede podle rozhledu, sleduje cestu a lidi varuje houkačkou. Rozjede se jen na pokyn člena čety, zná-li postup a je-li při průběžném brzdění vyzkoušena brzda. Při ztrátě návěstí či spojení a při nebezpečí zastaví. Ze dvou vozidel určuje rychlost první. Bez čety má i povinnosti zaměstnance řídícího posun a dbá o svěšení a odjištění u svého vozidla.
      en: |-
        He obeys the signals that he can see, runs on sight, watches the route and warns people with the horn. He starts only on a crew member's instruction, knowing the plan and with the continuous brake, if used, tested. He stops if signals or contact are lost, and in danger. Of two engines the first sets the speed. With no crew he also has the shunt leader's duties, and sees to coupling and releasing at his own engine.

  - id: dispatcher-in-shunting
    articles: [661, 662]
    title: { cs: 'Povinnosti výpravčího při posunu', en: "The dispatcher's duties in shunting" }
    text:
      cs: |-
        Nařídí úkony, určí začátek, upozorní na konec, na koleje k uvolnění a na mimořádnosti a nakonec ověří výsledek. Jeho souhlas k posunu platí jen k nejbližšímu návěstidlu pro posun nebo k námezníku a smí jej dát po dohodě s výhybkářem. Mezi více výpravčích dělí úkoly ZDD.
      en: |-
        He orders the work, says when it may start, warns of when it must end, which tracks to clear and anything unusual, and checks the result. His consent to shunt holds only to the next shunting signal or fouling point, and he gives it after agreeing with the switchman. The local rules share the duties among several dispatchers.
    keywords: { cs: ['souhlas výpravčího k posunu'], en: ['consent'] }

  - id: switchmans-consent
    articles: [665, 666]
    title: { cs: 'Souhlas výhybkáře k posunu', en: "The switchman's consent to shunt" }
    text:
      cs: |-
        Dává jej až po postavení a kontrole cesty, která neohrozí jinou, na dopravních kolejích jen po svolení výpravčího a do sousedního obvodu po dohodě. Slouží k tomu návěstidlo platné pro jednu kolej, návěst Souhlas k posunu nebo slova, například: „První záloha z páté koleje do první výtažné koleje posun dovolen.“ Přestavení výhybek souhlasem není. Souhlas platí jen pro postavenou cestu.
      en: |-
        He gives it only after setting and checking a route that endangers no other, on running tracks only after the dispatcher's permission, and into the next area by agreement. He uses a signal that applies to one track, the hand signal of consent, or words such as: „První záloha z páté koleje do první výtažné koleje posun dovolen.“ Throwing the points is not a consent. It holds only for the route that is set.
    keywords: { cs: ['posun dovolen', 'znění'], en: ['wording', 'shunting permitted'] }

  - id: withdrawing-a-consent-to-shunt
    articles: [667, 668]
    title:
      { cs: 'Zrušení posunové cesty; pomocné stavědlo', en: 'Cancelling a shunting route; a local panel' }
    text:
      cs: |-
        Cesta se smí zrušit, až zaměstnanec řídící posun ohlásí zastavení, nebo je-li jisté, že díl stojí před návěstidlem zakazujícím posun. Kdo přebírá pomocné stavědlo, dohodne se se sousedními výhybkáři a zpraví posunující, i o tom, není-li návěst Posun dovolen souhlasem.
      en: |-
        A route may be cancelled once the shunt leader reports that he has stopped, or it is certain that the movement stands before a signal that bars shunting. Whoever takes over a local panel agrees with the neighbouring switchmen and tells the shunters, including if the proceed aspect is then not a consent.
    keywords: { cs: ['odvolání souhlasu'], en: ['withdrawing consent', 'ground frame'] }

  - id: members-of-the-shunting-crew
    articles: [671, 672]
    title: { cs: 'Členové posunové čety', en: 'Members of the shunting crew' }
    text:
      cs: |-
        Pracují samostatně podle předem daných pokynů, ale pokyn k rozjezdu nedávají. Za svěřený úkon odpovídá jen ten, komu byl nařízen. Kdo na hnacím vozidle předává návěsti, sleduje cestu jako strojvedoucí, do řízení však zasáhne jen nouzovým zastavením.
      en: |-
        They work on their own within instructions given beforehand, but do not give the instruction to start. Only the one who was told to do a task answers for it. Whoever relays signals on the engine watches the route as the driver does, but touches the controls only for an emergency stop.
    keywords: { cs: ['posunovač'], en: ['shunter'] }

  - id: shunting-speed
    articles: [674]
    title: { cs: 'Rychlost při posunu', en: 'Shunting speed' }
    text:
      cs: |-
        Nejvýše 40 km/h při tažení a u samotných hnacích vozidel, 30 km/h při sunutí a 5 km/h při najíždění na stojící vozidla. Vždy se jede podle rozhledu a platí i omezení pro vlaky. Prudké najíždění je zakázáno.
      en: |-
        At most 40 km/h when hauling or with light engines, 30 km/h when propelling, and 5 km/h when running up to standing vehicles. It is always on sight, and restrictions for trains apply too. Rough contact is forbidden.
    keywords: { cs: ['jak rychle', 'tažení', 'sunutí', 'najíždění'], en: ['how fast', 'hauled', 'propelled'] }

  - id: several-shunts-or-a-failed-signal
    articles: [676, 678]
    title:
      { cs: 'Více posunů a neobsluhované návěstidlo', en: 'Several shunts, and a signal that is not worked' }
    text:
      cs: |-
        Posunují-li v jednom obvodu dva díly, dá výpravčí pokyny oběma i výhybkářům. Kolem návěstidla, které nelze přestavit, dovolí posun ten, kdo je obsluhuje: každému dílu zvlášť, na jednu jízdu nebo na omezenou dobu. Strojvedoucí se o tom zpraví.
      en: |-
        If two movements shunt in one area, the dispatcher instructs both and the switchmen. Whoever works a signal that cannot be cleared allows shunting past it: to each movement separately, for one move or a limited time. The driver is told.
    keywords: { cs: ['porucha seřaďovacího návěstidla'], en: ['failed shunting signal'] }

  - id: propelled-shunting
    articles: [680, 681, 682]
    title: { cs: 'Posun sunutím', en: 'Propelled shunting' }
    text:
      cs: |-
        Bezpečnost zajišťuje zaměstnanec v čele, který jde, jede na prvním či druhém vozidle, nebo stojí tam, odkud vidí celou cestu. Návěst Pomalu dává nejméně 100 m před zastavením; na kratší sunutí se strojvedoucí upozorní. Při poruše rádia se zastaví a pokračuje na ruční návěsti.
      en: |-
        A person at the head sees to safety; he walks, rides the first or second vehicle, or stands where he sees the whole route. He gives Slow at least 100 m before the stop, and the driver is warned of a shorter move. If the radio fails they stop, and go on by hand signals.
    keywords: { cs: ['zaměstnanec v čele', 'návěst Pomalu', '100 m'], en: ['pushing', 'person at the head'] }
