kind: guide
version: 1
id: shunting-past-the-limit
title:
  cs: 'Posun za označník'
  en: 'Shunting past the limit'
start: far
nodes:
  far:
    ask:
      cs: 'Kam až se má posunovat?'
      en: 'How far must the move go?'
    answers:
      - label:
          cs: 'Nejdále k vjezdovému návěstidlu'
          en: 'No further than the entry signal'
        next: state
      - label:
          cs: 'Za vjezdové návěstidlo'
          en: 'Beyond the entry signal'
        next: pmd
  state:
    ask:
      cs: 'Jaká je situace na traťové koleji?'
      en: 'What is the state of the line?'
    answers:
      - label:
          cs: 'Sousedovi jsem nedal souhlas s jízdou vlaku ani PMD'
          en: 'I have agreed to no train or PMD from the next station'
        next: allow
      - label:
          cs: 'Už jsem souhlasil s jízdou vlaku nebo PMD ke mně'
          en: 'I have already agreed to a train or PMD towards me'
        next: refuse
      - label:
          cs: 'Je nemožné dorozumění'
          en: 'There is no communication'
        next: silent
  allow:
    title:
      cs: 'Svolení k posunu za označník'
      en: 'Permission to pass the limit'
    steps:
      - text:
          cs: 'Zjistěte, jak dlouho posun potrvá. Funguje-li traťový souhlas, musíte jej mít přijat; není-li zřízen nebo má poruchu, oznamte posun sousednímu výpravčímu.'
          en: 'Ask how long it will take. If the line consent works, you must hold it; if there is none or it has failed, tell the next dispatcher.'
        articles: [750]
      - text:
          cs: 'Dejte svolení zaměstnanci řídícímu posun s uvedením směru nebo traťové koleje a zpravte výhybkáře. Strojvedoucího zpraví zaměstnanec řídící posun.'
          en: 'Give the shunt leader permission, naming the direction or track, and tell the switchmen. The leader tells the driver.'
        articles: [751]
      - text:
          cs: 'Po dobu posunu nepřijímejte z této strany vlak ani PMD a neudělujte traťový souhlas.'
          en: 'Meanwhile accept no train or PMD from that side and do not give up the consent.'
        articles: [750]
      - text:
          cs: 'Vyčkejte hlášení, že posun skončil a kolej za označníkem je volná. Sousedovi, který o posunu ví, oznamte jeho konec.'
          en: 'Wait for word that shunting is over and the track beyond the limit is clear. If you told the next dispatcher of it, report its end.'
        articles: [750]
  refuse:
    title:
      cs: 'Svolení nedávejte'
      en: 'Do not give permission'
    steps:
      - text:
          cs: 'Vyčkejte příjezdu. Zcela výjimečně lze posunovat, když vlak nebo PMD už stojí u vjezdového návěstidla; jeho strojvedoucí musí vědět o posunu a zaměstnanec řídící posun o něm.'
          en: 'Wait for it to arrive. Quite exceptionally you may shunt while it stands at the entry signal; its driver must be told of the shunting, and the shunt leader of the train.'
        articles: [750, 751]
  silent:
    title:
      cs: 'Jen s povolenkou'
      en: 'Only with the permit'
    steps:
      - text:
          cs: 'Posun smíte dovolit, jen máte-li povolenku pro tuto kolej.'
          en: 'You may allow the move only if you hold the permit for that track.'
        articles: [754]
    see: [no-communication]
  pmd:
    title:
      cs: 'Jde o posun mezi dopravnami'
      en: 'This is a PMD'
    steps:
      - text:
          cs: 'Jízdu sjednejte, zapište a zpravte o ní jako o PMD, i když díl stanici zcela neopustí. Jako pro PMD se obsluhují i PZZ.'
          en: 'Arrange, record and give orders for it as a PMD, even if the cut never wholly leaves the station. Crossings are worked as for a PMD too.'
        articles: [749, 807]
    see: [sending-a-pmd]
