kind: guide
version: 1
id: train-without-tail-signal
title:
  cs: 'Vlak bez koncové návěsti'
  en: 'A train without a tail signal'
start: seen
nodes:
  seen:
    ask:
      cs: 'Co jste zjistili?'
      en: 'What did you see?'
    answers:
      - label:
          cs: 'Návěst chybí, nebo si nejsem jist'
          en: 'It is missing, or I am not sure'
        next: who
      - label:
          cs: 'Návěst je neúplná, nebo je na více vozidlech'
          en: 'It is incomplete, or on several vehicles'
        next: partial
  who:
    ask:
      cs: 'Kde sloužíte?'
      en: 'What is your post?'
    answers:
      - label:
          cs: 'Jsem výpravčí'
          en: 'Dispatcher'
        next: dispatcher
      - label:
          cs: 'Na hlásce nebo hradle'
          en: 'Block keeper'
        next: keeper
      - label:
          cs: 'Jsem závorář'
          en: 'Crossing keeper'
        next: crossing
      - label:
          cs: 'Jsem výhybkář'
          en: 'Switchman'
        next: switchman
  dispatcher:
    title:
      cs: 'Zastavte vlak a zjistěte, zda je celý'
      en: 'Stop the train and check it'
    steps:
      - text:
          cs: 'Předpokládejte roztržení vlaku a ihned zabraňte tomu, aby byl na tutéž kolej vypraven vlak z kterékoli strany.'
          en: 'Assume that the train has divided, and act at once so that nothing is sent onto that track from either end.'
        articles: [981]
      - text:
          cs: 'Odhlášku nedávejte. Nepotvrdil-li koncovou návěst žádný strážník oddílu, musí vlak ve stanici zastavit a výpravčí zjistí, zda je celý.'
          en: 'Give no clearance. Unless a keeper has since seen the tail signal, the train must stop at the station, where the dispatcher checks that it is complete.'
        articles: [254, 989]
      - text:
          cs: 'Je-li celý, ohlaste to všem dopravnám a závorářům v úseku. Odhlášky pak začne dávat ten, kdo ji jako první nedal.'
          en: 'If it is, tell every post and crossing keeper on the line. Clearances then resume, starting with whoever first withheld one.'
        articles: [988, 989]
        say: 'Vlak … je celý. …'
      - text:
          cs: 'Není-li celý, nic na kolej nevypravujte, a dokud není jisté, že je sjízdná, ani na kolej sousední.'
          en: 'If it is not, keep the track blocked, and the adjacent one too until it is known to be passable.'
        articles: [989, 1418]
    see: [runaway-vehicles]
  keeper:
    title:
      cs: 'Zadržte vlaky a nedávejte odhlášku'
      en: 'Hold trains and give no clearance'
    steps:
      - text:
          cs: 'Oddílové návěstidlo nestavte na Stůj. Odhlášku dejte až po hlášení zepředu, že je vlak celý.'
          en: 'Do not return the block signal to stop. Give the clearance only on word from ahead that the train is complete.'
        articles: [982]
      - text:
          cs: 'Zavolejte všechny zadní dopravny a závoráře až po sousední stanici:'
          en: 'Call every post and crossing keeper in the rear, as far as the station:'
        articles: [982, 983]
        say: 'Zadržte vlaky, vlak … nemá koncovou návěst! …'
      - text:
          cs: 'Hned poté zavolejte dopravny a závoráře vpředu včetně stanice:'
          en: 'Straight afterwards call those ahead, including the station:'
        articles: [982, 983]
        say: 'Vlak … nemá koncovou návěst. …'
  crossing:
    title:
      cs: 'Ohlaste závadu a chraňte přejezd'
      en: 'Report it and protect the crossing'
    steps:
      - text:
          cs: 'Zavolejte všechny zadní dopravny a závoráře až po sousední stanici:'
          en: 'Call every post and crossing keeper in the rear, as far as the station:'
        articles: [982, 983]
        say: 'Zadržte vlaky, vlak … nemá koncovou návěst! …'
      - text:
          cs: 'Hned poté zavolejte dopravny a závoráře vpředu včetně stanice:'
          en: 'Straight afterwards call those ahead, including the station:'
        articles: [982, 983]
        say: 'Vlak … nemá koncovou návěst. …'
      - text:
          cs: 'Může-li utržená část dojet na přejezd, nechte závory zavřené, popřípadě spusťte výstrahu, dokud nevíte, že je vlak celý nebo že část stojí.'
          en: 'If a detached part could reach the crossing, keep the barriers down or start the warning until you know the train is complete or the part has stopped.'
        articles: [983, 986]
  switchman:
    title:
      cs: 'Ohlaste závadu výpravčímu'
      en: 'Tell the dispatcher'
    steps:
      - text:
          cs: 'Za vjíždějícím vlakem návěstidlo nestavte na Stůj ani neuzavírejte a ihned volejte výpravčího. Bez jeho rozkazu smíte přestavit výhybku jen při hrozícím nebezpečí a hned to ohlásíte.'
          en: 'Behind an arriving train, neither replace nor lock the signal, and call the dispatcher at once. Move points without an order only to avert danger, and report that straight away.'
        articles: [984]
      - text:
          cs: 'Za odjíždějícím vlakem dejte odjezdové návěstidlo ihned na Stůj, uzavřete je a zpravte výpravčího.'
          en: 'Behind a departing train, put the exit signal to stop at once, lock it and tell the dispatcher.'
        articles: [984]
  partial:
    title:
      cs: 'Náprava v nejbližší stanici'
      en: 'Put it right at the next station'
    steps:
      - text:
          cs: 'Zpravte všechny přední dopravny, při více návěstech i stanoviště. Nejbližší stanice vlak zastaví a dá návěst do pořádku.'
          en: 'Tell all block posts and stations ahead, and the other posts too if there are several tail signals. The next station stops the train and has it put right.'
        articles: [990]
