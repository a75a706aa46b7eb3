// Drives each peripheral by its registers between marks, so that the simulator can be held to the data sheet.
static const uint8_t BYTES = 100;

static uint8_t twiStep(uint8_t extraBits) {
    TWCR = _BV(TWINT) | _BV(TWEN) | extraBits;
    loop_until_bit_is_set(TWCR, TWINT);
    return TWSR & 0xF8;
}

static uint8_t twiAddress(uint8_t address) {
    twiStep(_BV(TWSTA));
    TWDR = address << 1;
    return twiStep(0);
}

static void twiStop() {
    TWCR = _BV(TWINT) | _BV(TWEN) | _BV(TWSTO);
    loop_until_bit_is_clear(TWCR, TWSTO);
}

static void timeTwi(uint8_t divider, uint8_t mark) {
    TWBR = divider;
    twiAddress(0x3C);
    GPIOR0 = 0;
    for (uint8_t i = 0; i < BYTES; i++) {
        TWDR = 0x40;
        twiStep(0);
    }
    GPIOR0 = mark;
    twiStop();
}

static void transmit(uint8_t byte) {
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
}

static void timeUart(uint16_t divider, uint8_t mark) {
    UCSR0A = _BV(U2X0);
    UBRR0 = divider;
    UCSR0B = _BV(TXEN0);
    transmit(0);
    GPIOR0 = 0;
    for (uint8_t i = 0; i < BYTES; i++) {
        transmit(i);
    }
    GPIOR0 = mark;
}

static void timeSpi(uint8_t mark) {
    DDRB = _BV(2) | _BV(3) | _BV(5);
    SPCR = _BV(SPE) | _BV(MSTR);
    SPSR = _BV(SPI2X);
    GPIOR0 = 0;
    for (uint8_t i = 0; i < BYTES; i++) {
        SPDR = i;
        loop_until_bit_is_set(SPSR, SPIF);
    }
    GPIOR0 = mark;
}

static void reportStatusesAndBytesKept() {
    transmit(twiAddress(0x3C));
    twiStop();
    transmit(twiAddress(0x3D));
    twiStop();
    UCSR0B = _BV(TXEN0) | _BV(RXEN0);
    delayMicroseconds(5000);
    uint8_t kept = 0;
    while (bit_is_set(UCSR0A, RXC0)) {
        (void)UDR0;
        kept++;
    }
    transmit(kept);
}

static __attribute__((noinline)) void useStack() {
    volatile uint8_t bytes[300];
    for (uint16_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = 0;
    }
}

void setup() {
    noInterrupts();
    timeTwi(12, 1);
    timeTwi(72, 2);
    timeUart(16, 3);
    timeUart(1, 4);
    timeSpi(5);
    reportStatusesAndBytesKept();
    GPIOR0 = 6;
    useStack();
    GPIOR0 = 7;
}

void loop() {}
