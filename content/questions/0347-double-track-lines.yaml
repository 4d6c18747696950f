kind: questions
version: 1

questions:
  - id: wrong-line-who-agrees
    card: agreeing-the-other-line
    articles: [348]
    ask:
      cs: 'Co je nutné k jízdě proti správnému směru?'
      en: 'What does a run against the right direction require?'
    right:
      cs: 'Dohoda obou výpravčích a oznámení dispečerovi.'
      en: 'Both dispatchers’ agreement, and notice to the controller.'
    wrong:
      - cs: 'Jen udělený traťový souhlas, bez další dohody.'
        en: 'Only the line consent, with no further agreement.'
      - cs: 'Svolení přednostů obou sousedních stanic.'
        en: 'The permission of the masters of both stations.'
    why:
      cs: 'Výpravčí se musí dohodnout a jízda se vždy oznamuje vlakovému dispečerovi.'
      en: 'The dispatchers must agree, and the train controller is always told.'

  - id: track-fraction
    card: agreeing-the-other-line
    articles: [352]
    ask:
      cs: 'Vlak vjíždí po nesprávné koleji z 2. traťové na 3. staniční kolej. Jak koleje zapíšete?'
      en: 'A train arrives on the wrong line, from line track 2 to station track 3. How do you enter the tracks?'
    right:
      cs: '2/3'
      en: '2/3'
    wrong:
      - cs: '3/2'
        en: '3/2'
      - cs: '3 v červeném kroužku'
        en: '3 in a red circle'
    why:
      cs: 'Zlomek sleduje pořadí jízdy: při vjezdu je první traťová kolej.'
      en: 'The fraction follows the train: on arrival the line track comes first.'

  - id: halt-without-subway
    card: halts-and-the-other-line
    articles: [353]
    ask:
      cs: 'Osobní vlak jede proti správnému směru a zastavuje na zastávce bez podchodu a lávky. Co platí pro sousední kolej?'
      en: 'A passenger train runs against the right direction and calls at a halt with no subway or footbridge. What applies to the adjacent track?'
    right:
      cs: 'Jízdy vlaků i PMD jsou zakázány.'
      en: 'Trains and PMD are both banned.'
    wrong:
      - cs: 'Vlaky po ní smějí nejvýše 40 km/h.'
        en: 'Trains may use it at up to 40 km/h.'
      - cs: 'Smí po ní jen PMD.'
        en: 'Only a PMD may use it.'
    why:
      cs: 'Cestující by přecházeli přes pojížděnou kolej.'
      en: 'Passengers would be crossing a track in use.'

  - id: first-train-past-stranded
    card: halts-and-the-other-line
    articles: [356]
    ask:
      cs: 'Na dvoukolejné trati uvázl vlak z neznámé příčiny. Co nařídíte prvnímu vlaku po sousední koleji?'
      en: 'A train is stranded on a double line for an unknown reason. What do you order the first train on the other track to do?'
    right:
      cs: 'Písemně jízdu podle rozhledových poměrů a zjištění stavu.'
      en: 'In writing, to run on sight and find out the situation.'
    wrong:
      - cs: 'Ústně opakované dávání návěsti Pozor.'
        en: 'Orally, to sound the warning repeatedly.'
      - cs: 'Písemně jízdu rychlostí nejvýše 50 km/h až do sousední stanice.'
        en: 'In writing, to keep to 50 km/h as far as the next station.'
    why:
      cs: 'Sousední kolej může být nesjízdná, dokud není příčina známa.'
      en: 'Until the cause is known, the adjacent track may be obstructed.'

  - id: name-of-reversible-run
    card: against-the-right-direction
    articles: [359]
    ask:
      cs: 'Jak se nazývá jízda po jiné než správné koleji, má-li tato kolej obousměrné traťové zabezpečovací zařízení?'
      en: 'What is a run on other than the right line called, if that track has two-way block equipment?'
    right:
      cs: 'Jízda proti správnému směru.'
      en: 'Running against the right direction.'
    wrong:
      - cs: 'Jízda po nesprávné koleji.'
        en: 'Running on the wrong line.'
      - cs: 'Jízda po objízdné traťové koleji.'
        en: 'Running on the alternative line track.'
    why:
      cs: 'O nesprávné koleji se mluví jen tam, kde kolej pro daný směr zabezpečena není.'
      en: 'Wrong line is used only where the track is not equipped for that direction.'

  - id: against-direction-frame
    card: two-way-line-particulars
    articles: [363]
    ask:
      cs: 'Jak se v dopravním deníku rámuje číslo pravidelného vlaku jedoucího proti správnému směru?'
      en: 'How is a regular train’s number framed in the register when it runs against the right direction?'
    right:
      cs: 'Nijak.'
      en: 'Not at all.'
    wrong:
      - cs: 'Zeleně.'
        en: 'In green.'
      - cs: 'Červeně.'
        en: 'In red.'
    why:
      cs: 'Zelený rámeček patří jen jízdě po nesprávné koleji, červený mimořádnému vlaku.'
      en: 'Green is only for the wrong line, and red for an extra train.'

  - id: consent-failed-both-tracks
    card: consent-failure-on-double-track
    articles: [368]
    ask:
      cs: 'Traťový souhlas je porouchán na obou kolejích a vlak vypravujete bez přijatého souhlasu. Jak pojede?'
      en: 'The consent has failed on both tracks and you send a train without holding it. How does it run?'
    right:
      cs: 'Jen po správné koleji, s telefonickým dorozumíváním.'
      en: 'On the right line only, under telephone working.'
    wrong:
      - cs: 'Po kterékoli volné koleji, s telefonickým dorozumíváním.'
        en: 'On whichever track is free, under telephone working.'
      - cs: 'Jen po správné koleji, bez odhlášek.'
        en: 'On the right line only, with no clearances.'
    why:
      cs: 'Obousměrné pojíždění těchto kolejí je zakázáno.'
      en: 'Using those tracks both ways is forbidden.'

  - id: consent-test-forbidden
    card: consent-failure-on-double-track
    articles: [371]
    ask:
      cs: 'Kdy se stav traťového souhlasu nesmí ověřovat zkušebním postavením odjezdu?'
      en: 'When must the consent not be tested by setting an exit route?'
    right:
      cs: 'Při výluce traťové koleje.'
      en: 'While the line track is closed.'
    wrong:
      - cs: 'Za snížené viditelnosti.'
        en: 'In poor visibility.'
      - cs: 'Na trati s automatickým blokem.'
        en: 'On a line that has automatic block.'
    why:
      cs: 'Návěstidlo by dovolilo jízdu na vyloučenou kolej.'
      en: 'The signal would allow a run onto the closed track.'

  - id: wrong-line-sections
    card: securing-wrong-line-runs
    articles: [393]
    ask:
      cs: 'V jakém oddílu se zásadně jezdí po nesprávné koleji?'
      en: 'In what section do wrong-line trains run as a rule?'
    right:
      cs: 'V mezistaničním.'
      en: 'Station to station.'
    wrong:
      - cs: 'V traťových oddílech správné koleje.'
        en: 'In the right line’s block sections.'
      - cs: 'V časovém, po 10 minutách.'
        en: 'By time, 10 minutes apart.'
    why:
      cs: 'Traťové oddíly jsou výjimkou při výluce správné koleje nebo vyloučení souběžných jízd.'
      en: 'Block sections are the exception, when the right line is closed or parallel runs are ruled out.'

  - id: two-way-use-offers
    card: securing-wrong-line-runs
    articles: [393]
    ask:
      cs: 'Jednosměrně zabezpečená kolej se pojíždí obousměrně. Které vlaky se nabízejí?'
      en: 'A track equipped for one direction is being used both ways. Which trains are offered?'
    right:
      cs: 'Vlaky obou směrů.'
      en: 'Trains in both directions.'
    wrong:
      - cs: 'Jen vlaky po nesprávné koleji.'
        en: 'Only those on the wrong line.'
      - cs: 'Jen první vlak po změně směru.'
        en: 'Only the first after a change of direction.'
    why:
      cs: 'Zařízení protisměrné jízdy nevylučuje, proto se nabízí každý vlak.'
      en: 'The equipment does not exclude opposing moves, so every train is offered.'

  - id: wrong-line-entry
    card: wrong-line-signals
    articles: [394]
    ask:
      cs: 'Nesprávná kolej nemá vjezdové návěstidlo a po správné koleji se může souběžně jezdit. Čím dovolíte vjezd?'
      en: 'The wrong line has no entry signal, and parallel runs on the right line are possible. How do you allow entry?'
    right:
      cs: 'Ruční přivolávací návěstí nebo písemným rozkazem.'
      en: 'By a hand call-on or a written order.'
    wrong:
      - cs: 'Vjezdovým návěstidlem správné koleje.'
        en: 'By the right line’s entry signal.'
      - cs: 'Návěstí Posun dovolen na seřaďovacím návěstidle.'
        en: 'By a shunt aspect on a shunting signal.'
    why:
      cs: 'Návěstidlo správné koleje platí jen při její výluce nebo vyloučení souběžných jízd.'
      en: 'The right line’s signal applies only if that line is closed or parallel runs are ruled out.'

  - id: unplanned-wrong-line-order
    card: wrong-line-orders
    articles: [395]
    ask:
      cs: 'Kde se vlak zpravuje o nepředpokládané jízdě po nesprávné koleji?'
      en: 'Where is a train told of an unplanned wrong-line run?'
    right:
      cs: 'Ve stanici, kde na ni přechází.'
      en: 'At the station where it crosses over.'
    wrong:
      - cs: 'V dispoziční stanici.'
        en: 'At the controlling station.'
      - cs: 'Ve stanici, kde naposledy pravidelně zastavuje.'
        en: 'At the last station where it is booked to stop.'
    why:
      cs: 'Dispoziční nebo výchozí stanice zpravuje jen o jízdách podle výlukového rozkazu.'
      en: 'The controlling or starting station does so only for runs under a closure order.'
