// A host that puts an A024CN02 in UPS051 and sends it card.bin, for .ci/captures.
`timescale 1ns / 1ps

module host (input dclk, input on, output reg hsync, output reg vsync, output reg [7:0] data);
    localparam LINE = 616, FRAME = LINE * 262;
    reg [7:0] frame [0:FRAME - 1];
    integer file, at = 0;

    initial begin
        file = $fopen("card.bin", "rb");
        if ($fread(frame, file) != FRAME) $stop;
    end

    always @(negedge dclk) begin
        hsync <= !on || at % LINE != 0;
        vsync <= !on || at >= LINE;
        data <= frame[at];
        if (on) at <= (at + 1) % FRAME;
    end
endmodule

module tb;
    reg dclk = 0, on = 0, cs, scl, sda;
    wire hsync, vsync;
    wire [7:0] data;
    host dut (dclk, on, hsync, vsync, data);

    task send(input [15:0] word);
        integer place;
        begin
            #2000 cs = 0;
            for (place = 15; place >= 0; place = place - 1) begin
                sda = word[place];
                #500 scl = 1;
                #500 scl = 0;
            end
            #500 cs = 1;
        end
    endtask

    initial begin
        $dumpfile("host.vcd");
        $dumpvars(0, tb);
        #100 {cs, scl} = 2'b10;
        send(16'h6000);
        send(16'h000F);
        repeat (20) #51.546 dclk = !dclk;
        on = 1;
        repeat (2 * 616 * 270) #51.546 dclk = !dclk;
        $finish;
    end
endmodule
