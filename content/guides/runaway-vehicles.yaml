kind: guide
version: 1
id: runaway-vehicles
title:
  cs: 'Ujetá vozidla'
  en: 'Runaway vehicles'
start: where
nodes:
  where:
    ask:
      cs: 'Kam vozidla jedou?'
      en: 'Where are they heading?'
    answers:
      - label:
          cs: 'Na širou trať, kde není vlak'
          en: 'Onto a line with no train on it'
        next: line
      - label:
          cs: 'Proti vlaku'
          en: 'Towards a train'
        next: train
      - label:
          cs: 'Do mé stanice'
          en: 'Into my station'
        next: station
  line:
    title:
      cs: 'Varujte trať'
      en: 'Warn the line'
    steps:
      - text:
          cs: 'Ihned varujte staniční i traťové zaměstnance a sousední stanici. Řekněte, zda jsou ve vozidlech lidé, po které koleji jedou, a víte-li to, kolik jich je a zda jsou ložená.'
          en: 'Warn station staff, line staff and the next station at once. Say whether people are aboard, which track they are on and, if known, how many vehicles there are and whether they are loaded.'
        articles: [1425]
      - text:
          cs: 'Zaměstnanci na trati uzavřou přejezdy a vozidla zastavují, čím mohou, v nouzi i štěrkem nebo pražci.'
          en: 'Line staff close the crossings and try to stop the vehicles with whatever they have, even ballast or sleepers.'
        articles: [1426, 1428]
      - text:
          cs: 'Na sousední koleje nic nepouštějte a jízdy po nich zastavte, dokud není jisté, že tam není překážka.'
          en: 'Let nothing onto adjacent tracks, and stop what is on them, until they are known to be unobstructed.'
        articles: [1430]
      - text:
          cs: 'Zastavená vozidla dejte zajistit proti ujetí a zpravte sousední stanice.'
          en: 'Once stopped, have the vehicles secured and the stations on both sides told.'
        articles: [1426]
      - text:
          cs: 'Událost ihned ohlaste vedoucímu zaměstnanci organizační složky, určenému dispečerovi OPŘ a operačnímu středisku HZS ČD; nehodu také Policii ČR.'
          en: "Report the incident at once to the head of your unit, the designated regional (OPŘ) controller and the ČD fire service's control room; report an accident to the police too."
        articles: [1416]
  train:
    title:
      cs: 'Zastavte ohrožený vlak'
      en: 'Stop the endangered train'
    steps:
      - text:
          cs: 'Vlak všemi prostředky zastavte a zpravte. Může-li se reálně vrátit, nařiďte návrat, určete jeho podmínky a kam až smí jet; návěstidla zneplatníte jen ústně.'
          en: 'Stop the train by any means and tell its crew. If it can realistically get back, order that, with the conditions and how far it may go; signals are set aside by word alone.'
        articles: [1426]
      - text:
          cs: 'Nemůže-li, musí všichni ihned vystoupit. Hnací vozidlo se odvěsí, popojede a zabrzdí, aby vlak chránilo.'
          en: 'If it cannot, everyone must get out at once. The engine is uncoupled, moved forward and braked to shield the train.'
        articles: [1426]
      - text:
          cs: 'Ihned varujte staniční i traťové zaměstnance a sousední stanici. Řekněte, zda jsou ve vozidlech lidé, po které koleji jedou, a víte-li to, kolik jich je a zda jsou ložená.'
          en: 'Warn station staff, line staff and the next station at once. Say whether people are aboard, which track they are on and, if known, how many vehicles there are and whether they are loaded.'
        articles: [1425]
      - text:
          cs: 'Zaměstnanci na trati uzavřou přejezdy a vozidla zastavují, čím mohou, v nouzi i štěrkem nebo pražci.'
          en: 'Line staff close the crossings and try to stop the vehicles with whatever they have, even ballast or sleepers.'
        articles: [1426, 1428]
      - text:
          cs: 'Na sousední koleje nic nepouštějte a jízdy po nich zastavte, dokud není jisté, že tam není překážka.'
          en: 'Let nothing onto adjacent tracks, and stop what is on them, until they are known to be unobstructed.'
        articles: [1430]
      - text:
          cs: 'Zastavená vozidla dejte zajistit proti ujetí a zpravte sousední stanice.'
          en: 'Once stopped, have the vehicles secured and the stations on both sides told.'
        articles: [1426]
      - text:
          cs: 'Událost ihned ohlaste vedoucímu zaměstnanci organizační složky, určenému dispečerovi OPŘ a operačnímu středisku HZS ČD; nehodu také Policii ČR.'
          en: "Report the incident at once to the head of your unit, the designated regional (OPŘ) controller and the ČD fire service's control room; report an accident to the police too."
        articles: [1416]
  station:
    title:
      cs: 'Zachyťte vozidla'
      en: 'Catch the vehicles'
    steps:
      - text:
          cs: 'Veďte je pokud možno na volnou, méně důležitou kolej a na obě kolejnice dejte položit co nejvíc zarážek. Neohrozte přitom sebe ani lidi ve vozidlech.'
          en: 'Route them to a clear, less important track if you can, with as many skids as possible on both rails. Do not endanger yourself or anyone aboard.'
        articles: [1427, 1429]
      - text:
          cs: 'Hrozí-li srážka, lze je vykolejit nebo navést na kusou kolej či zabrzděná vozidla, bude-li tak škoda menší. Jsou-li v nich lidé, smíte to jen v krajní nouzi.'
          en: 'If a collision threatens, they may be derailed or run into a dead end or braked vehicles, where that does less damage. With people aboard, this is a last resort only.'
        articles: [1429]
      - text:
          cs: 'Zastavená vozidla dejte zajistit proti ujetí a zpravte sousední stanice.'
          en: 'Once stopped, have the vehicles secured and the stations on both sides told.'
        articles: [1426]
      - text:
          cs: 'Událost ihned ohlaste vedoucímu zaměstnanci organizační složky, určenému dispečerovi OPŘ a operačnímu středisku HZS ČD; nehodu také Policii ČR.'
          en: "Report the incident at once to the head of your unit, the designated regional (OPŘ) controller and the ČD fire service's control room; report an accident to the police too."
        articles: [1416]
