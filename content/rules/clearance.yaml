kind: rules
version: 1

cards:
  - id: clearance-late
    articles: [252, 254]
    title:
      cs: 'Odhláška bez prodlení'
      en: 'Give the clearance without delay'
    text:
      cs: 'Odhláška říká zadní dopravně, že celý vlak opustil oddíl a trať za ním je volná. Dává se hned, jak je to jisté, protože do té doby nesmí jet nic dalšího.'
      en: 'A clearance tells the post in rear that the whole train has left the section and the line behind it is free. It is given as soon as that is certain, because nothing else may run until then.'
    breach:
      severity: remark
      done:
        cs: 'Odhláška nebyla dána včas.'
        en: 'The clearance was not given in time.'
      required:
        cs: 'Dát ji, jakmile vlak dojel celý.'
        en: 'Give it as soon as the train is in, whole.'

  - id: clearance-before-train-left
    articles: [252, 254]
    title:
      cs: 'Odhláška až za vlakem'
      en: 'A clearance follows the train'
    text:
      cs: 'Odhlášku lze dát, až když vlak minul vjezdové nebo oddílové návěstidlo. Dřívější odhláška pustí další vlak do obsazeného oddílu.'
      en: 'A clearance may be given only when the train has passed the entry or block signal. An earlier one lets the next train into an occupied section.'
    breach:
      severity: danger
      done:
        cs: 'Odhláška byla dána, když byl vlak ještě v oddílu.'
        en: 'The clearance was given while the train was still in the section.'
      required:
        cs: 'Vyčkat, až vlak mine návěstidlo celý.'
        en: 'Wait until the whole train has passed the signal.'

  - id: clearance-before-tail-seen
    articles: [254, 255]
    title:
      cs: 'Vlak musí být celý'
      en: 'The train must be whole'
    text:
      cs: 'Před odhláškou musí být jisté, že na trati nezůstal žádný vůz. Zde se to zjišťuje pohledem na návěst Konec vlaku.'
      en: 'Before a clearance it must be certain that no vehicle is left on the line. Here that is established by seeing the tail signal.'
    breach:
      severity: danger
      done:
        cs: 'Odhláška byla dána dříve, než byl vidět konec vlaku.'
        en: 'The clearance was given before the tail of the train was seen.'
      required:
        cs: 'Nejprve zjistit, že vlak je celý.'
        en: 'First make sure that the train is whole.'

  - id: clearance-before-signal-at-stop
    articles: [254]
    title:
      cs: 'Návěstidlo za vlakem na Stůj'
      en: 'The signal goes back to stop first'
    text:
      cs: 'Před odhláškou se návěstidlo za vlakem přestaví na Stůj, aby jej krylo. Oddílové návěstidlo hlásky se samo nevrátí.'
      en: "Before the clearance, the signal behind the train is put to stop to protect it. A block post's signal does not return by itself."
    breach:
      severity: error
      done:
        cs: 'Odhláška byla dána, když návěstidlo ještě dovolovalo jízdu.'
        en: 'The clearance was given while the signal still showed proceed.'
      required:
        cs: 'Nejprve přestavit návěstidlo na Stůj.'
        en: 'Put the signal to stop first.'

  - id: clearance-not-acknowledged
    articles: [254]
    title:
      cs: 'Potvrzení odhlášky'
      en: 'Acknowledging a clearance'
    text:
      cs: 'Zadní dopravna odhlášku zopakuje a připojí „Rozuměl“ se svým příjmením.'
      en: 'The post in rear repeats the clearance and adds “Rozuměl” with its own surname.'
    breach:
      severity: error
      done:
        cs: 'Příjem odhlášky nebyl potvrzen.'
        en: 'The clearance was not acknowledged.'
      required:
        cs: 'Zopakovat ji a připojit „Rozuměl“ a příjmení.'
        en: 'Repeat it and add “Rozuměl” and your surname.'

  - id: acknowledgement-without-clearance
    articles: [254, 249, 439]
    title:
      cs: 'Potvrzuje se jen platná odhláška'
      en: 'Only a valid clearance is acknowledged'
    text:
      cs: 'Odhláška v nesprávném znění nebo s cizím příjmením není odhláškou. Oddíl zůstává obsazen.'
      en: "A clearance in the wrong words, or with a stranger's surname, is no clearance. The section stays occupied."
    breach:
      severity: error
      done:
        cs: 'Byla potvrzena odhláška, která nebyla platně dána.'
        en: 'A clearance was acknowledged that had not been validly given.'
      required:
        cs: 'Vyžádat si ji v předepsaném znění.'
        en: 'Ask for it in the prescribed wording.'

  - id: clearance-on-line-circuit
    articles: [257]
    title:
      cs: 'Odhláška na hláskovém telefonu'
      en: 'Clearances go by block telephone'
    text:
      cs: 'Kde je hláskový telefon, dávají se odhlášky po něm. Traťový okruh slouží odhláškám tam, kde hláska není.'
      en: 'Where there is a block telephone, clearances are given on it. The line circuit carries them where there is no block post.'
    breach:
      severity: remark
      done:
        cs: 'Odhláška byla dána na traťovém okruhu.'
        en: 'The clearance was given on the line circuit.'
      required:
        cs: 'Použít hláskový telefon.'
        en: 'Use the block telephone.'

  - id: train-sent-before-clearance
    articles: [254, 228]
    title:
      cs: 'V oddílu jen jeden vlak'
      en: 'One train in a section'
    text:
      cs: 'Než výpravčí nebo hláskař dovolí jízdu do oddílu, přesvědčí se, že za předchozím vlakem došla odhláška.'
      en: 'Before a dispatcher or a block-post keeper lets a train into a section, they make sure that the clearance for the previous one has come.'
    breach:
      severity: danger
      done:
        cs: 'Jízda byla dovolena do oddílu, který nebyl odhlášen.'
        en: 'A train was let into a section that had not been cleared.'
      required:
        cs: 'Držet návěstidlo na Stůj až do odhlášky.'
        en: 'Keep the signal at stop until the clearance.'

  - id: overdue-clearance-not-queried
    articles: [256]
    title:
      cs: 'Dotaz na opožděnou odhlášku'
      en: 'Asking for an overdue clearance'
    text:
      cs: 'Měl-li vlak oddíl už opustit a odhláška nepřichází, zeptá se zadní dopravna přední: „Dojel vlak … do …?“'
      en: 'When a train should have left the section and no clearance comes, the post in rear asks the one ahead: “Dojel vlak … do …?”'
    breach:
      severity: remark
      done:
        cs: 'Na opožděnou odhlášku se nikdo nezeptal.'
        en: 'Nobody asked after the overdue clearance.'
      required:
        cs: 'Dotázat se přední dopravny.'
        en: 'Ask the post ahead.'

  - id: query-not-answered
    articles: [256, 277]
    title:
      cs: 'Odpověď na dotaz'
      en: 'Answering the query'
    text:
      cs: 'Je-li oddíl volný, odpovědí je odhláška. Jinak zazní „Trať obsazena“ s příjmením; na upomínku trojím zazvoněním navíc pět zazvonění.'
      en: 'If the section is free, the answer is the clearance. Otherwise it is “Trať obsazena” with the surname, and five rings as well if the query was three rings.'
    breach:
      severity: remark
      done:
        cs: 'Dotaz na vlak zůstal bez odpovědi.'
        en: 'The query about the train went unanswered.'
      required:
        cs: 'Dát odhlášku, nebo ohlásit „Trať obsazena“.'
        en: 'Give the clearance, or answer “Trať obsazena”.'

  - id: no-pre-announcement
    articles: [265]
    title:
      cs: 'Předhláška'
      en: 'Pre-announcement'
    text:
      cs: 'Na trati s hláskou se přední dopravně dá jedním delším zazvoněním vědět o každém vlaku dříve, než vjede do oddílu před ní.'
      en: 'On a line with a block post, one long ring tells the post ahead of each train before it enters the section leading there.'
    breach:
      severity: error
      done:
        cs: 'Vlak vjel do oddílu bez předhlášky.'
        en: 'The train entered the section without a pre-announcement.'
      required:
        cs: 'Zazvonit jednou dlouze na hláskovém telefonu.'
        en: 'Give one long ring on the block telephone.'

  - id: pre-announcement-not-revoked
    articles: [266]
    title:
      cs: 'Odvolání předhlášky'
      en: 'Taking a pre-announcement back'
    text:
      cs: 'Předhláška daná omylem, nebo pro vlak, který nakonec nejede, se odvolá telefonem. Znění předepsáno není.'
      en: 'A pre-announcement given by mistake, or for a train that does not go after all, is taken back by telephone. No wording is prescribed.'
    breach:
      severity: error
      done:
        cs: 'Předhláška, po které vlak nejel, nebyla odvolána.'
        en: 'A pre-announcement that no train followed was not taken back.'
      required:
        cs: 'Odvolat ji, např. „Odvolávám předhlášku.“'
        en: 'Take it back, for example with “Odvolávám předhlášku.”'

  - id: hold-not-called
    articles: [266, 267]
    title:
      cs: 'Zadržte vlaky'
      en: 'Hold the trains'
    text:
      cs: 'Přijde-li předhláška do obsazeného oddílu, odpoví se ihned pěti zazvoněními a na traťovém okruhu slovy „Zadržte vlaky, trať obsazena!“ Táž slova doplní poplašné zvonění při hrozícím nebezpečí.'
      en: 'A pre-announcement into an occupied section is answered at once with five rings and, on the line circuit, with “Zadržte vlaky, trať obsazena!” The same words follow the alarm ring when danger threatens.'
    breach:
      severity: danger
      done:
        cs: 'Výzva k zadržení vlaků nebyla dána ihned a celá.'
        en: 'The call to hold the trains was not given at once and in full.'
      required:
        cs: 'Zazvonit a ohlásit „Zadržte vlaky, trať obsazena!“'
        en: 'Ring, and say “Zadržte vlaky, trať obsazena!”'

  - id: hold-ignored
    articles: [266, 267]
    title:
      cs: 'Zadržené vlaky stojí'
      en: 'Held trains stay held'
    text:
      cs: 'Po výzvě k zadržení vlaků se na trať nic nepouští a návěstidla se vrátí na Stůj, dokud ten, kdo ji dal, nedá odhlášku nebo výzvu neodvolá.'
      en: 'After a call to hold the trains, signals go back to stop and nothing is let onto the line until the post that called gives a clearance or lifts the call.'
    breach:
      severity: danger
      done:
        cs: 'Jízda byla dovolena přes výzvu k zadržení vlaků.'
        en: 'A train was let go despite the call to hold the trains.'
      required:
        cs: 'Nechat návěstidla na Stůj.'
        en: 'Keep the signals at stop.'
