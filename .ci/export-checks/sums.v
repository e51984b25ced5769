// Checks that the exported lengths add up.
module sums;
`include "panel.vh"
initial
    if (H_SYNC + H_BACK_PORCH + H_ACTIVE + H_FRONT_PORCH == H_TOTAL && V_START + V_ACTIVE <= V_TOTAL) $display("ok");
endmodule
