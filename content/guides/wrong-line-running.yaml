kind: guide
version: 1
id: wrong-line-running
title:
  cs: 'Jízda proti správnému směru nebo po nesprávné koleji'
  en: 'Running against the right direction or on the wrong line'
start: equipped
nodes:
  equipped:
    ask:
      cs: 'Má kolej traťové zabezpečovací zařízení pro oba směry?'
      en: 'Is the track signalled for both directions?'
    answers:
      - label:
          cs: 'Ano'
          en: 'Yes'
        next: against
      - label:
          cs: 'Ne'
          en: 'No'
        next: wrong
  against:
    title:
      cs: 'Jízda proti správnému směru'
      en: 'Against the right direction'
    steps:
      - text:
          cs: 'Jízdu dohodněte se sousedním výpravčím a oznamte vlakovému dispečerovi.'
          en: 'Agree the move with the next dispatcher and tell train control.'
        articles: [348, 349]
      - text:
          cs: 'Zastavuje-li vlak s cestujícími na zastávce bez podchodu nebo lávky, nesmí nic jet po sousední koleji. Cestující na zastávkách upozorněte na jiné nástupiště; nejde-li to, zpravte písemně strojvedoucího a vlakovou četu.'
          en: 'If a passenger train calls at a halt with no subway or footbridge, nothing may run on the adjacent track. Warn passengers at halts of the other platform; if you cannot, tell the driver and crew in writing.'
        articles: [353, 354]
      - text:
          cs: 'Číslo traťové koleje uveďte v předvídaném odjezdu pro závoráře i v příkazu k přípravě vlakové cesty. V deníku pište koleje zlomkem.'
          en: "Name the line's track in the announcement to crossing keepers and in the order for the route. Enter the tracks in the register as a fraction."
        articles: [350, 352, 470]
      - text:
          cs: 'Vlak jede podle traťového zařízení ve směru uděleného souhlasu, na návěst odjezdového návěstidla. Jeho číslo se zeleně nerámuje.'
          en: 'The train runs under the block, with the consent, on the exit signal. Its number gets no green frame.'
        articles: [359, 361, 363]
    see: [line-consent-has-failed]
  wrong:
    title:
      cs: 'Jízda po nesprávné koleji'
      en: 'On the wrong line'
    steps:
      - text:
          cs: 'Jízdu dohodněte se sousedním výpravčím a oznamte vlakovému dispečerovi.'
          en: 'Agree the move with the next dispatcher and tell train control.'
        articles: [348, 349]
      - text:
          cs: 'Zaveďte telefonické dorozumívání a nabízejte vlaky obou směrů. Po nesprávné koleji se jezdí zásadně v mezistaničním oddílu a s telefonickou odhláškou. Lze-li po správné koleji dávat odhlášky zařízením, hlášení zní:'
          en: 'Introduce telephone working and offer trains in both directions. Wrong-line trains as a rule run one at a time between the stations, with a telephone clearance. If the block can still give clearances for right-line trains, the announcement is:'
        articles: [393, 403, 406]
        say: 'V … zavádím mezi stanicemi … - … po … traťové koleji telefonické dorozumívání, telefonické odhlášky se dávají jen ve směru … - …. …'
      - text:
          cs: 'Zpravte všechny dotčené; na koho se nedovoláte, toho dejte písemným rozkazem vyrozumět prvním vlakem. Nemá-li přední stanice pro tuto kolej vjezdové návěstidlo, omezí její výpravčí předem posun po úroveň označníku.'
          en: 'Tell everyone concerned; order the first train in writing to tell any post you cannot reach. If the station ahead has no entry signal for this track, its dispatcher first confines shunting to the limit.'
        articles: [396, 637]
      - text:
          cs: 'Zastavuje-li vlak s cestujícími na zastávce bez podchodu nebo lávky, nesmí nic jet po sousední koleji. Cestující na zastávkách upozorněte na jiné nástupiště; nejde-li to, zpravte písemně strojvedoucího a vlakovou četu.'
          en: 'If a passenger train calls at a halt with no subway or footbridge, nothing may run on the adjacent track. Warn passengers at halts of the other platform; if you cannot, tell the driver and crew in writing.'
        articles: [353, 354]
      - text:
          cs: 'Číslo traťové koleje uveďte v předvídaném odjezdu pro závoráře i v příkazu k přípravě vlakové cesty. V deníku pište koleje zlomkem.'
          en: "Name the line's track in the announcement to crossing keepers and in the order for the route. Enter the tracks in the register as a fraction."
        articles: [350, 352, 470]
      - text:
          cs: 'Vlak nabídněte a vyčkejte přijetí:'
          en: 'Offer the train and wait for its acceptance:'
        articles: [246]
        say: 'Přijmete po nesprávné koleji vlak … s odjezdem z … v …? …'
      - text:
          cs: 'Strojvedoucího písemně zpravte, odkud kam jede po nesprávné koleji, zda platí oddílová návěstidla, jak vjede do stanice, nemá-li kolej vjezdové návěstidlo, a o omezeních rychlosti. Na automatickém bloku použijte rozkaz Z, část 3, neurčí-li výlukový rozkaz jinak; v úseku s odbočkou upravený rozkaz V.'
          en: 'Tell the driver in writing where the wrong-line run starts and ends, whether block signals apply, how to enter the station if the track has no entry signal, and any speed limits. On automatic block use order Z, part 3, unless the closure order says otherwise; where there is a junction between the stations, an adapted order V.'
        articles: [395, 347, 612, 614]
        order: V
      - text:
          cs: 'Nelze-li obsloužit odjezdové návěstidlo, dovolte odjezd RPN nebo rozkazem. Číslo vlaku v deníku orámujte zeleně.'
          en: "If the exit signal cannot be worked, use the hand call-on or an order. Frame the train's number in green in the register."
        articles: [394, 437]
      - text:
          cs: 'Nemá-li nesprávná kolej vjezdové návěstidlo, platí návěstidlo správné koleje jen při její výluce nebo je-li vyloučena souběžná jízda. Jinak přední stanice dovolí vjezd RPN nebo písemným rozkazem.'
          en: 'If the wrong line has no entry signal, that of the right line applies only while the right line is closed or parallel running is ruled out. Otherwise the station ahead lets the train in by the hand call-on or a written order.'
        articles: [394]
    see: [back-to-block-working]
