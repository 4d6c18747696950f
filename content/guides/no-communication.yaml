kind: guide
version: 1
id: no-communication
title:
  cs: 'Nemožné dorozumění'
  en: 'No communication'
start: state
nodes:
  state:
    ask:
      cs: 'Co funguje, když jste vyzkoušeli náhradní spojení podle ZDD?'
      en: 'Having tried the substitute circuits in the local rules, what works?'
    answers:
      - label:
          cs: 'Jen traťové zabezpečovací zařízení'
          en: 'Only the block'
        next: block
      - label:
          cs: 'Ani spojení, ani zařízení (nebo žádné není)'
          en: 'No circuit, and no block either'
        next: permit
      - label:
          cs: 'Spojení je po nemožném dorozumění obnoveno'
          en: 'A circuit is back after a spell without communication'
        next: restored
  permit:
    ask:
      cs: 'Máte povolenku pro tuto kolej?'
      en: 'Do you hold the permit for this track?'
    answers:
      - label:
          cs: 'Ano'
          en: 'Yes'
        next: send
      - label:
          cs: 'Ne'
          en: 'No'
        next: wait
  block:
    title:
      cs: 'Jezdí se dál podle zařízení'
      en: 'Carry on under the block'
    steps:
      - text:
          cs: 'O nemožné dorozumění nejde; jízdy řídí traťové zabezpečovací zařízení.'
          en: 'This does not count as no communication; the block still governs the trains.'
        articles: [318]
      - text:
          cs: 'Nelze-li ohlásit předvídaný odjezd obsluze přejezdu, vydejte vlaku rozkaz Op, část A.'
          en: 'If the announcement cannot reach someone who works a crossing, give the train order Op, part A.'
        articles: [228, 609]
        order: Op
    see: [post-cannot-be-reached]
  send:
    title:
      cs: 'Výprava podle rozhledových poměrů'
      en: 'Sending a train on sight'
    steps:
      - text:
          cs: 'Zpravte výhybkáře a zapište červeně do dopravního deníku:'
          en: 'Tell the switchmen and enter in red in the register:'
        articles: [344, 337]
        say: 'V … zahájena jízda podle rozhledových poměrů mezi stanicemi … a ….'
      - text:
          cs: 'Vyčkejte příjezdu všech vlaků a PMD, které jste přijali, odsouhlasili nebo které vám byly ohlášeny. Ostatní dřívější dohody neplatí.'
          en: 'Wait for every train and PMD that you accepted, agreed to or were told of. Other earlier agreements lapse.'
        articles: [319]
      - text:
          cs: 'Nemáte-li na trati s blokem nebo automatickým hradlem udělen souhlas, nebo jste jej obsloužili během poruchy (u hradlového bloku při jejím vzniku a okénko zůstalo bílé), vlak nevypravujte, dokud nemáte jistotu, že proti němu nic nejede ani nepojede.'
          en: 'On a line with block equipment, if you lack the consent, or worked it during the failure (on lock-and-block, just as it began, with the window staying white), send nothing until you are certain that no opposing train has been or will be sent.'
        articles: [326]
      - text:
          cs: 'Od odjezdu předchozího vlaku nechte uplynout 10 minut, u elektrických vlaků případně delší elektrické mezidobí.'
          en: 'Allow 10 minutes after the previous departure, or the electric headway between electric trains if longer.'
        articles: [329]
      - text:
          cs: 'Jízdu podle rozhledových poměrů nařiďte ústně i rozkazem Op, část B, jen do sousední stanice a se zastavením v ní. Část A vyplňte pro přejezdy se závoráři a pro PZS, jejichž činnost nekontrolujete.'
          en: 'Order running on sight both orally and by Op, part B, only to the next station and with a stop there. Fill in part A for crossings with keepers and for light crossings that you cannot monitor.'
        articles: [330, 332]
        order: Op
      - text:
          cs: 'Vlak musí být řízen z předního stanoviště vozidla v čele, ledaže se vrací z trati. Strojvedoucí dalších činných a pohotových hnacích vozidel zpravte ústně. Oddílová návěstidla neplatí, staniční ano.'
          en: 'The train must be driven from the front cab of the leading vehicle, unless it is returning from the line. Tell the drivers of other working or ready engines orally. Block signals do not apply; station signals do.'
        articles: [333, 334, 335]
      - text:
          cs: 'Při střídavých jízdách pošlete povolenku každým vlakem, jinak posledním ve sledu; vlak nebo postrk, který se vrací z trati, ji dostane vždy. Její odevzdání nařiďte v rozkaze a do deníku poznamenejte „s povolenkou“.'
          en: 'Send the permit with each train if directions alternate, otherwise with the last of a series; a train or banker returning from the line always takes it. Order its handover in writing and note “s povolenkou” in the register.'
        articles: [327, 328, 338, 339]
  wait:
    title:
      cs: 'Nevypravujte, jen přijímejte'
      en: 'Send nothing; only receive'
    steps:
      - text:
          cs: 'Zpravte výhybkáře a zapište červeně do dopravního deníku:'
          en: 'Tell the switchmen and enter in red in the register:'
        articles: [344, 337]
        say: 'V … zahájena jízda podle rozhledových poměrů mezi stanicemi … a ….'
      - text:
          cs: 'Bez povolenky nevypravujte vlak ani PMD. Neodevzdá-li ji přijíždějící strojvedoucí, zeptejte se na ni a na písemné zprávy.'
          en: 'Send no train or PMD without the permit. If an arriving driver does not hand it over, ask about it and about written messages.'
        articles: [319, 328, 342]
      - text:
          cs: 'Vjezdové návěstidlo obsluhujte a vraťte na Stůj hned za čelem vlaku. Číslo vlaku doplníte po příjezdu; vlakovou cestu nařiďte bez něj:'
          en: "Work the entry signal, and return it to stop once the front has passed. Fill in the train's number after arrival; order the route without it:"
        articles: [333]
        say: 'Z … na … kolej.'
  restored:
    title:
      cs: 'Ukončení jízdy podle rozhledových poměrů'
      en: 'Ending running on sight'
    steps:
      - text:
          cs: 'Se sousedem zjistěte, co je na trati a co dojelo naposled. Před první další jízdou potřebujete pro každou kolej telefonickou odhlášku za posledním vlakem, nebo zprávu o příjezdu PMD a uvolnění koleje.'
          en: 'With the next dispatcher, establish what is on the line and what arrived last. Before the next move you need, for each track, a telephone clearance for the last train or word that the PMD has arrived and cleared the line.'
        articles: [318]
      - text:
          cs: 'Je-li celý úsek volný, dohodněte zrušení, zpravte výhybkáře a traťová stanoviště a zapište červeně:'
          en: 'Once the whole line is clear, agree to end it, tell the switchmen and line posts, and enter in red:'
        articles: [344]
        say: 'V … zrušena jízda podle rozhledových poměrů mezi stanicemi … a ….'
